import { assertFunction } from '../helpers/errors/coded';
import { attach } from '../helpers/host/attach';
import { passForModule } from '../helpers/language/interop';
import type * as types from '../types/callbackify';
import type { CallbackifyIndex } from '../types/entries';
import implementation = require('./implementation');
import getPolyfill = require('./polyfill');
import shim = require('./shim');

const polyfill = getPolyfill() as (original: unknown) => unknown;

/**
 * Turns a function that returns a promise into one whose last argument is an `(error, value)`
 * callback.
 */
const index = function callbackify(original: unknown): unknown {
  assertFunction(original, '"original" argument');
  return polyfill(original);
} as CallbackifyIndex;

declare namespace index {
  /** The type of `callbackify(original)`. */
  type Callbackified<Original> = types.Callbackified<Original>;
}

attach(index, { callbackify: index, getPolyfill, implementation, shim });
passForModule(index);

export = index;
