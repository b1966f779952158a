import { install } from '../helpers/core';
import getPolyfill = require('./polyfill');
import type { Callbackify } from '../types/callbackify';

/** Installs the polyfill as `util.callbackify`, and returns it. */
function shim(): Callbackify {
  return install('callbackify', getPolyfill());
}

export = shim;
