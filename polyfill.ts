import { isSound, util } from './helpers/core';
import type { Promisify } from './types/promisify';
import implementation = require('./implementation');

/** Returns the host's `util.promisify` where it is sound, and the implementation elsewhere. */
function getPolyfill(): Promisify {
  const installed = util?.promisify;
  return isSound(installed) ? (installed as unknown as Promisify) : implementation;
}

export = getPolyfill;
