// The promise forms of the timers, which take their callback first.
import type { Callable } from '../../types/functions';
import { abortError } from '../errors/abort';
import { invalid } from '../errors/coded';
import { util } from '../host/runtime';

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
  return new PromiseType((resolve, reject) => {
    if (typeof options !== 'object' || options === null) {
      return reject(invalid('"options" argument', 'of type object', options, wait));
    }
    const { signal } = options;
    const isBadSignal = signal !== undefined && !signal?.addEventListener;
    if (isBadSignal) {
      return reject(
        invalid('"options.signal" property', 'an instance of AbortSignal', signal, wait),
      );
    }
    if (signal?.aborted) {
      return reject(abortError(signal.reason, wait));
    }

    function stopListening(): void {
      // An imitation of a signal may have no such method.
      signal?.removeEventListener?.('abort', abort);
    }
    function abort(): void {
      // An imitation may ignore `{ once: true }`, and may skip its next listener if this one is
      // removed while it runs. So it is removed a tick later, as in Node.
      void new PromiseType<void>((proceed) => proceed()).then(stopListening);
      reject(abortError(signal!.reason, abort));
      stop(timer);
    }
    signal?.addEventListener('abort', abort);
    const timer = start(() => {
      stopListening();
      resolve(value);
    });
    // Only Node's timers keep a process alive.
    if (util && options.ref === false) {
      (timer as { unref?: Callable }).unref?.();
    }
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
