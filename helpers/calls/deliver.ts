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
  if (!value || typeof (value as Partial<PromiseLike<unknown>>).then !== 'function') {
    throw invalid(subject, 'a promise', value, thrower, code);
  }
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
    (reason) => {
      later(function onRejected(caller = onRejected) {
        let error: unknown = reason;
        // A callback would take a falsy reason for success.
        if (!reason) {
          error = codedError(
            'ERR_FALSY_VALUE_REJECTION',
            'Promise was rejected with falsy value',
            caller,
            NativeError,
          );
          put(error as Error, 'reason', reason);
        }
        call(callback, receiver, error);
      });
    },
  );
}

/** Calls `original` with the arguments before `args[index]`, which is the callback that gets the outcome. */
export function callAndDeliver(
  original: Callable,
  receiver: unknown,
  args: IArguments,
  index: number,
): void {
  const promise = apply(original, receiver, range(args, 0, index));
  assertThenable(
    promise,
    'return value of the wrapped function',
    callAndDeliver,
    'ERR_INVALID_RETURN_VALUE',
  );
  deliver(promise, args[index] as Callable, receiver);
}
