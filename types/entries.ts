// What the entry points export.
import type { Callbackify } from './callbackify';
import type { CustomKey, NamesKey } from './keys';
import type { Promisify } from './promisify';

/** The runtime's promisify, or the implementation. */
export interface Polyfill extends Promisify {
  /** The key under which a function carries the function that promisify returns for it. */
  readonly custom: CustomKey;
  /** The built-in promisify does not export it. */
  readonly customPromisifyArgs?: NamesKey;
}

export interface Implementation extends Polyfill {
  /** The key under which a function carries names for its callback's values. */
  readonly customPromisifyArgs: NamesKey;
}

export interface Index extends Implementation {
  /**
   * Returns the runtime's `util.promisify` where it is up to date, and the implementation
   * elsewhere.
   */
  readonly getPolyfill: () => Polyfill;
  /** This package's own promisify, whatever the runtime has. */
  readonly implementation: Implementation;
  /**
   * Turns a function whose last argument is an `(error, value)` callback into one that returns a
   * promise.
   */
  readonly promisify: Index;
  /** Installs the polyfill as `util.promisify`, and returns it. */
  readonly shim: () => Polyfill;
}

export interface CallbackifyIndex extends Callbackify {
  /**
   * Turns a function that returns a promise into one whose last argument is an `(error, value)`
   * callback.
   */
  readonly callbackify: CallbackifyIndex;
  /**
   * Returns the runtime's `util.callbackify` where it is up to date, and the implementation
   * elsewhere.
   */
  readonly getPolyfill: () => Callbackify;
  /** This package's own callbackify, whatever the runtime has. */
  readonly implementation: Callbackify;
  /** Installs the polyfill as `util.callbackify`, and returns it. */
  readonly shim: () => Callbackify;
}
