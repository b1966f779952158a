import { hostProcess } from './runtime';

/** Runs a task outside the promise chain, so that what it throws is an uncaught error. */
export function later(task: () => void): void {
  if (hostProcess?.nextTick) {
    hostProcess.nextTick(task);
  } else if (typeof queueMicrotask === 'function') {
    queueMicrotask(task);
  } else {
    setTimeout(task, 0);
  }
}
