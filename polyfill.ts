import { judge } from './helpers/host/at-load';
import { util, utilFunction } from './helpers/host/runtime';
import implementation = require('./implementation');
import type { Polyfill } from './types/entries';

/**
 * Returns the runtime's `util.promisify` where it is up to date, and the implementation elsewhere.
 */
function getPolyfill(): Polyfill {
  const installed = util && utilFunction('promisify');
  const isUpToDate = installed && judge(installed).isSound;
  return isUpToDate ? (installed as Polyfill) : implementation;
}

export = getPolyfill;
