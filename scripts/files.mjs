// The checkout, and its public paths.
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

const five = ['index', 'implementation', 'polyfill', 'shim', 'auto'];

/** Each public path, which is also that of its source. */
export const entries = [...five, ...five.map((name) => `callbackify/${name}`), 'adapters/index'];

/** Whether an entry point exists to reach `util`, and so gets the whole build in every bundle. */
export const needsUtil = (entry) => /\b(?:auto|shim)$/.test(entry);

/** Each spelling of an entry point, as `exports` has it. */
export function pathsOf(entry) {
  return [...new Set([`./${entry}`.replace(/\/index$/, ''), `./${entry}`, `./${entry}.js`])];
}

export function write(file, text) {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, text);
}

/** How the file `from` names the file `to` in an import. */
export function specifier(from, to) {
  return path.posix.relative(path.posix.dirname(from), to).replace(/^(?!\.\.\/)/, './');
}
