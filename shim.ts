import { install } from './helpers/core';
import type { Promisify } from './types/promisify';
import getPolyfill = require('./polyfill');

/** Installs the polyfill as `util.promisify`, and returns it. */
function shim(): Promisify {
  return install('promisify', getPolyfill());
}

export = shim;
