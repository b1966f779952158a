// Runs a task outside the promise chain, so that what it throws is an uncaught error.
import type { Callable } from '../../types/functions';
import { NativePromise } from '../language/built-ins';
import { hostProcess, util, utilFunction } from './runtime';
import { isDeno } from './version';

/** If it is not run by the tick itself, it gets its caller, to leave out of stacks. */
type Task = (caller?: Callable) => void;

const hostCallbackify = util && utilFunction('callbackify');

/**
 * Whether a fake `process.nextTick` holds our callbacks back, but not those of the host's
 * callbackify. Deno's has a tick of its own. So has one of another realm, as under Jest.
 */
function ticksApart(callbackify: Callable): boolean {
  // `process` shows the realm even where a test has wrapped callbackify.
  const isOfThisRealm = hostProcess instanceof Object && callbackify instanceof Function;
  return isDeno || !isOfThisRealm;
}

function onNextTick(task: () => void): void {
  if (hostProcess?.nextTick) {
    hostProcess.nextTick(task);
  } else if (typeof queueMicrotask === 'function') {
    queueMicrotask(task);
  } else {
    setTimeout(task, 0);
  }
}

/** Runs each task on our tick or on that of `callbackify`, whichever comes first. */
function onEitherTick(callbackify: Callable): (task: Task) => void {
  // It is made at first use, so that loading calls no mock.
  let onHostTick: Callable | undefined;

  return (task) => {
    let hasRun = false;
    function once(): void {
      if (!hasRun) {
        hasRun = true;
        task(once);
      }
    }
    onNextTick(once);
    try {
      onHostTick ||= callbackify(() => NativePromise!.resolve()) as Callable;
      onHostTick(once);
    } catch {
      // It is a test's mock, or refuses a Promise library.
    }
  };
}

export const later: (task: Task) => void =
  hostCallbackify && ticksApart(hostCallbackify) ? onEitherTick(hostCallbackify) : onNextTick;
