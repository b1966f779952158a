import { util, utilFunction } from '../helpers/host/runtime';
import implementation = require('./implementation');
import type { Callbackify } from '../types/callbackify';

/**
 * Node 8.2 to 11 leave `name` and `length` as they were, and Deno takes only native promises.
 * The trial's thenable never answers, so nothing is left to run later.
 */
function isSound(callbackify: Callbackify): boolean {
  let wasAwaited = false;
  function then(): void {
    wasAwaited = true;
  }
  function trial(): PromiseLike<never> {
    return { then } as unknown as PromiseLike<never>;
  }
  try {
    const wrapper = callbackify(trial);
    wrapper(then);
    const showsCallback = wrapper.length === 1 && wrapper.name === trial.name + 'Callbackified';
    return wasAwaited && showsCallback;
  } catch {
    return false;
  }
}

/**
 * Returns the runtime's `util.callbackify` where it is up to date, and the implementation
 * elsewhere.
 */
function getPolyfill(): Callbackify {
  const installed = util && (utilFunction('callbackify') as Callbackify | undefined);
  return installed && isSound(installed) ? installed : implementation;
}

export = getPolyfill;
