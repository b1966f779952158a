import { install } from './helpers/host/install';
import getPolyfill = require('./polyfill');
import type { Polyfill } from './types/entries';

/** Installs the polyfill as `util.promisify`, and returns it. */
function shim(): Polyfill {
  return install('promisify', getPolyfill());
}

export = shim;
