import { assertFunction } from './helpers/errors/coded';
import { hostCanServe } from './helpers/forms/look-up';
import { judge } from './helpers/host/at-load';
import { attach } from './helpers/host/attach';
import { util } from './helpers/host/runtime';
import { wrapperFrom } from './helpers/host/wrapper-from';
import { passForModule } from './helpers/language/interop';
import implementation = require('./implementation');
import getPolyfill = require('./polyfill');
import shim = require('./shim');
import type { Index } from './types/entries';
import type * as types from './types/promisify';

const polyfill = getPolyfill();
const verdict = util && judge(polyfill);

/**
 * Turns a function whose last argument is an `(error, value)` callback into one that returns a
 * promise.
 */
const index = function promisify(original: unknown): unknown {
  assertFunction(original, '"original" argument');
  const polyfillCanServe = !!verdict && hostCanServe(verdict, original);
  const fromPolyfill = polyfillCanServe ? wrapperFrom(polyfill, original) : undefined;
  return fromPolyfill || implementation(original);
} as Index;

declare namespace index {
  /** The type of `promisify(original)`. */
  type Promisified<Original> = types.Promisified<Original>;
}

attach(index, {
  custom: implementation.custom,
  customPromisifyArgs: implementation.customPromisifyArgs,
  getPolyfill,
  implementation,
  promisify: index,
  shim,
});
passForModule(index);

export = index;
