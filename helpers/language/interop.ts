import { define, put } from './properties';

/**
 * Lets Babel, SWC and Metro import a function's hidden properties by name. Unless it passes for an
 * ES module, they import a copy that has only the enumerable ones.
 */
export function passForModule(fn: object): void {
  // A getter, because Bun drops the hidden properties if this is a plain `true`.
  define(fn, '__esModule', { get: () => true, configurable: true });
  put(fn, 'default', fn, false);
}
