/** core-js's imitation counts. */
export const supportsSymbols = (): boolean => (require('has-symbols/shams') as () => boolean)();

/**
 * Makes `import { name } from 'util'` follow a change, from Node 12.12 on. The `module` module is
 * reached through this file's own record, so that it need not be loaded.
 */
export function syncImports(): void {
  const Module = module.constructor as { syncBuiltinESMExports?: () => void };
  Module.syncBuiltinESMExports?.();
}
