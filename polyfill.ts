import { judge } from './helpers/host/promisify';
import { util } from './helpers/host/runtime';
import implementation = require('./implementation');
import type { Polyfill } from './types/entries';

/** Returns the runtime's `util.promisify` where it is up to date, and the implementation elsewhere. */
function getPolyfill(): Polyfill {
  return util && judge(util.promisify).isSound ? (util.promisify as Polyfill) : implementation;
}

export = getPolyfill;
