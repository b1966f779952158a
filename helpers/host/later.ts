import type { Callable } from '../../types/functions';
import { NativePromise } from '../language/built-ins';
import { hostProcess, util } from './runtime';

const hostCallbackify = util?.callbackify;
let hostTick: Callable | undefined;

/** Runs a task outside the promise chain, so that what it throws is an uncaught error. The task gets its caller, to leave out of stacks. */
export function later(task: (caller: Callable) => void): void {
  let hasRun = false;
  function once(): void {
    if (!hasRun) {
      hasRun = true;
      task(once);
    }
  }
  if (hostProcess?.nextTick) {
    hostProcess.nextTick(once);
  } else if (typeof queueMicrotask === 'function') {
    queueMicrotask(once);
  } else {
    setTimeout(once, 0);
  }
  try {
    // Under Jest and on Deno, a fake clock holds that tick back but not the one of the host's callbackify.
    (hostTick ||= hostCallbackify?.(() => NativePromise!.resolve()) as Callable | undefined)?.(once);
  } catch {
    // It is a test's mock, or refuses a Promise library.
  }
}
