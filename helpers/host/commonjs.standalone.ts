// Replaces commonjs.ts in the builds that have no dependencies and no `module`.
import { NativeSymbol } from '../language/built-ins';

export const supportsSymbols = (): boolean => !!NativeSymbol;
export function syncImports(): void {}
