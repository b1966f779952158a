// The promise forms of the timers, which take their callback first.
import type { Callable } from '../../types/functions';
import { abortError } from '../errors/abort';
import { invalid } from '../errors/coded';
import { util } from '../host/runtime';

interface Options {
  signal?: AbortSignal;
  ref?: boolean;
}

/** `start` sets a timer, and `stop` clears it. The shells of Hermes and JavaScriptCore cannot clear every timer. */
function wait(
  PromiseType: PromiseConstructor,
  start: Callable,
  stop: Callable,
  value: unknown,
  options: Options = {},
): Promise<unknown> {
  return new PromiseType((resolve, reject) => {
    if (typeof options !== 'object' || !options) {
      return reject(invalid('"options" argument', 'of type object', options, wait));
    }
    const { signal } = options;
    if (signal !== undefined && !signal?.addEventListener) {
      return reject(
        invalid('"options.signal" property', 'an instance of AbortSignal', signal, wait),
      );
    }
    if (signal?.aborted) {
      return reject(abortError(signal.reason, wait));
    }

    function abort(): void {
      reject(abortError(signal!.reason, abort));
      stop(timer);
    }
    signal?.addEventListener('abort', abort);
    const timer = start(() => {
      signal?.removeEventListener('abort', abort);
      resolve(value);
    });
    // Only Node's timers keep a process alive.
    if (util && options.ref === false) {
      (timer as { unref?: Callable }).unref?.();
    }
  });
}

export function timeoutForm(original: Callable, PromiseType: PromiseConstructor): Callable {
  return function setTimeout(delay: unknown, value: unknown, options?: Options) {
    const stop = (timer: never): unknown =>
      typeof clearTimeout === 'function' && clearTimeout(timer);
    return wait(PromiseType, (fire) => original(fire, delay), stop, value, options);
  };
}

export function immediateForm(original: Callable, PromiseType: PromiseConstructor): Callable {
  return function setImmediate(value: unknown, options?: Options) {
    const stop = (timer: never): unknown =>
      typeof clearImmediate === 'function' && clearImmediate(timer);
    return wait(PromiseType, original, stop, value, options);
  };
}
