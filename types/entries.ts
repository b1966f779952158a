// What the entry points export.
import type { Callbackify } from './callbackify';
import type { CustomKey, NamesKey } from './keys';
import type { Promisify } from './promisify';

/** The host's promisify, or the implementation. */
export interface Polyfill extends Promisify {
  /** The key under which a function carries its own promise form. */
  readonly custom: CustomKey;
  /** A host's own promisify does not export it. */
  readonly customPromisifyArgs?: NamesKey;
}

export interface Implementation extends Polyfill {
  /** The key under which a function carries names for its callback's values. */
  readonly customPromisifyArgs: NamesKey;
}

export interface Index extends Implementation {
  /** Returns the host's `util.promisify` where it is sound, and the implementation elsewhere. */
  readonly getPolyfill: () => Polyfill;
  readonly implementation: Implementation;
  readonly promisify: Index;
  /** Installs the polyfill as `util.promisify`, and returns it. */
  readonly shim: () => Polyfill;
}

export interface CallbackifyIndex extends Callbackify {
  readonly callbackify: CallbackifyIndex;
  /** Returns the host's `util.callbackify` where it is sound, and the implementation elsewhere. */
  readonly getPolyfill: () => Callbackify;
  readonly implementation: Callbackify;
  /** Installs the polyfill as `util.callbackify`, and returns it. */
  readonly shim: () => Callbackify;
}
