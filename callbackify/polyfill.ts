import { util } from '../helpers/core';
import implementation = require('./implementation');
import type { Callbackify } from './types';

/** Returns the host's `util.callbackify` where it is sound, and the implementation elsewhere. */
function getPolyfill(): Callbackify {
  const installed = util?.callbackify as Callbackify | undefined;
  // Node 8.2 to 11 have one that leaves `name` and `length` as they were. Only the wrapper is made here.
  const sample = installed?.(getPolyfill as () => never);
  return sample?.length === 1 && sample.name === getPolyfill.name + 'Callbackified' ? installed! : implementation;
}

export = getPolyfill;
