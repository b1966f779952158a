import { install } from '../helpers/host/install';
import getPolyfill = require('./polyfill');
import type { Callbackify } from '../types/callbackify';

/** Installs the polyfill as `util.callbackify`, and returns it. */
function shim(): Callbackify {
  return install('callbackify', getPolyfill());
}

export = shim;
