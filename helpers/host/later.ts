// Runs a task outside the promise chain, so that what it throws is an uncaught error.
import type { Callable } from '../../types/functions';
import { NativePromise } from '../language/built-ins';
import { hostProcess, util, utilFunction } from './runtime';
import { isDeno } from './version';

/** If it is not run by the tick itself, it gets its caller, to leave out of stacks. */
type Task = (caller?: Callable) => void;

const hostCallbackify = util && utilFunction('callbackify');

/** `process` shows it even where a test has wrapped the host's callbackify. */
function hostIsOfAnotherRealm(): boolean {
  return !(hostProcess instanceof Object) || !(hostCallbackify instanceof Function);
}

/**
 * Whether a fake `process.nextTick` holds our callbacks back, but not those of the host's
 * callbackify. Deno's has a tick of its own. So has one of another realm, as under Jest.
 */
const hostTicksApart = hostCallbackify && (isDeno || hostIsOfAnotherRealm());

/** Calls back on that tick. It is made at first use, so that loading calls no mock. */
let hostTick: Callable | undefined;

function onNextTick(task: () => void): void {
  if (hostProcess?.nextTick) {
    hostProcess.nextTick(task);
  } else if (typeof queueMicrotask === 'function') {
    queueMicrotask(task);
  } else {
    setTimeout(task, 0);
  }
}

/** Runs the task on our tick or on that of the host's callbackify, whichever comes first. */
function onEitherTick(task: Task): void {
  let hasRun = false;
  function once(): void {
    if (!hasRun) {
      hasRun = true;
      task(once);
    }
  }
  onNextTick(once);
  try {
    hostTick ||= hostCallbackify!(() => NativePromise!.resolve()) as Callable;
    hostTick(once);
  } catch {
    // It is a test's mock, or refuses a Promise library.
  }
}

export const later: (task: Task) => void = hostTicksApart ? onEitherTick : onNextTick;
