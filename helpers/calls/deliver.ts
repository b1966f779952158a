// Hands a promise's outcome to a callback.
import type { Callable } from '../../types/functions';
import { codedError, invalid } from '../errors/coded';
import { later } from '../host/later';
import { apply, call, NativeError } from '../language/built-ins';
import { put } from '../language/properties';
import { range } from '../language/range';

export function assertThenable(
  value: unknown,
  subject: string,
  thrower: Callable = assertThenable,
  code?: string,
): asserts value is PromiseLike<unknown> {
  const isThenable = value && typeof (value as { then?: unknown }).then === 'function';
  if (!isThenable) {
    throw invalid(subject, 'a promise', value, thrower, code);
  }
}

/** Replaces a falsy reason, which a callback would take for success. */
function falsyReasonError(reason: unknown, thrower: Callable): Error {
  const message = 'Promise was rejected with falsy value';
  const error = codedError('ERR_FALSY_VALUE_REJECTION', message, thrower, NativeError);
  put(error, 'reason', reason);
  return error;
}

export function deliver(
  promise: PromiseLike<unknown>,
  callback: Callable,
  receiver: unknown,
): void {
  promise.then(
    (value) => {
      later(() => call(callback, receiver, null, value));
    },
    (reason: unknown) => {
      later(function onRejected(caller = onRejected) {
        const error = reason || falsyReasonError(reason, caller);
        call(callback, receiver, error);
      });
    },
  );
}

/**
 * Calls `original` with the arguments before `args[index]`, which is the callback that gets the
 * outcome.
 */
export function callAndDeliver(
  original: Callable,
  receiver: unknown,
  args: IArguments,
  index: number,
): void {
  const promise = apply(original, receiver, range(args, 0, index));
  const subject = 'return value of the wrapped function';
  assertThenable(promise, subject, callAndDeliver, 'ERR_INVALID_RETURN_VALUE');
  deliver(promise, args[index] as Callable, receiver);
}
