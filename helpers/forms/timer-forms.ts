// The promise forms of the timers, which take their callback first.
import type { Callable } from '../../types/functions';
import { invalid } from '../errors/coded';
import { util } from '../host/runtime';
import { abortable } from './signal';

interface Options {
  signal?: AbortSignal;
  ref?: boolean;
}

/** `start` sets a timer, and `stop` clears it. */
function wait(
  PromiseType: PromiseConstructor,
  start: Callable,
  stop: Callable,
  value: unknown,
  options: Options = {},
): Promise<unknown> {
  if (typeof options !== 'object' || options === null) {
    const error = invalid('"options" argument', 'of type object', options, wait);
    return new PromiseType((_, reject) => reject(error));
  }
  return abortable(PromiseType, options.signal, (finish) => {
    const timer = start(() => finish(value));
    // Only Node's timers keep a process alive.
    if (util && options.ref === false) {
      (timer as { unref?: Callable }).unref?.();
    }
    return () => stop(timer);
  });
}

// The shells of Hermes and JavaScriptCore cannot clear every timer.
function stopTimeout(timer: NodeJS.Timeout): void {
  if (typeof clearTimeout === 'function') {
    clearTimeout(timer);
  }
}

function stopImmediate(timer: NodeJS.Immediate): void {
  if (typeof clearImmediate === 'function') {
    clearImmediate(timer);
  }
}

export function timeoutForm(original: Callable, PromiseType: PromiseConstructor): Callable {
  return function setTimeout(delay: unknown, value: unknown, options?: Options) {
    const start = (fire: Callable): unknown => original(fire, delay);
    return wait(PromiseType, start, stopTimeout, value, options);
  };
}

export function immediateForm(original: Callable, PromiseType: PromiseConstructor): Callable {
  return function setImmediate(value: unknown, options?: Options) {
    return wait(PromiseType, original, stopImmediate, value, options);
  };
}
