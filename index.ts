import { hostCanServe } from './helpers/core';
import type * as types from './types/promisify';
import implementationEntry = require('./implementation');
import polyfillEntry = require('./polyfill');
import shimEntry = require('./shim');

const defineProperties = require('define-properties') as (target: object, properties: object) => void;

const polyfill = polyfillEntry();

/** Turns a function whose last argument is an `(error, value)` callback into one that returns a promise. */
function promisify<Original extends types.AnyFunction>(original: Original): types.Promisified<Original> {
  return hostCanServe() ? polyfill(original) : implementationEntry(original);
}

type Self = typeof promisify;

declare namespace promisify {
  /** The type of `promisify(original)`. */
  type Promisified<Original> = types.Promisified<Original>;
  /** The key under which a function carries its own promise form. */
  const custom: types.CustomKey;
  /** The key under which a function carries names for its callback's values. */
  const customPromisifyArgs: types.NamesKey;
  const getPolyfill: typeof polyfillEntry;
  const implementation: typeof implementationEntry;
  const promisify: Self;
  const shim: typeof shimEntry;
}

defineProperties(promisify, {
  custom: implementationEntry.custom,
  customPromisifyArgs: implementationEntry.customPromisifyArgs,
  getPolyfill: polyfillEntry,
  implementation: implementationEntry,
  promisify,
  shim: shimEntry,
});

// Node finds the names for `import { name }` by scanning this file. The object here is replaced below.
declare const exports: Record<string, undefined>;
exports.custom = exports.customPromisifyArgs = exports.getPolyfill = undefined;
exports.implementation = exports.promisify = exports.shim = undefined;

export = promisify;
