import type { AnyFunction } from '../types/promisify';
import implementationEntry = require('./implementation');
import polyfillEntry = require('./polyfill');
import shimEntry = require('./shim');
import type * as types from '../types/callbackify';

const defineProperties = require('define-properties') as (target: object, properties: object) => void;

const polyfill = polyfillEntry();

/** Turns a function that returns a promise into one whose last argument is an `(error, value)` callback. */
function callbackify<Original extends AnyFunction>(
  original: Original & types.ReturningPromise<Original>,
): types.Callbackified<Original> {
  return polyfill<Original>(original);
}

type Self = typeof callbackify;

declare namespace callbackify {
  /** The type of `callbackify(original)`. */
  type Callbackified<Original> = types.Callbackified<Original>;
  const callbackify: Self;
  const getPolyfill: typeof polyfillEntry;
  const implementation: typeof implementationEntry;
  const shim: typeof shimEntry;
}

defineProperties(callbackify, {
  callbackify,
  getPolyfill: polyfillEntry,
  implementation: implementationEntry,
  shim: shimEntry,
});

// Node finds the names for `import { name }` by scanning this file. The object here is replaced below.
declare const exports: Record<string, undefined>;
exports.callbackify = exports.getPolyfill = exports.implementation = exports.shim = undefined;

export = callbackify;
