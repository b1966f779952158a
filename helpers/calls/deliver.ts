// Hands a promise's outcome to a callback. It is outside core.ts because promisify has no use for it.
import { apply, codedError, invalid, nextTick } from '../core';
import { range } from '../language/range';
import type { Callable } from '../../types/promisify';

const NativeError = Error;

/** Runs a task outside the promise chain, so that what it throws is an uncaught error. */
const later: (task: () => void) => void =
  nextTick || (typeof queueMicrotask === 'function' ? queueMicrotask : (task) => setTimeout(task, 0));

/** A callback would take a falsy reason for success. */
function falsyRejection(reason: unknown): Error {
  const error: Error & { reason?: unknown } = codedError(
    'ERR_FALSY_VALUE_REJECTION',
    'Promise was rejected with falsy value',
    NativeError,
  );
  error.reason = reason;
  return error;
}

export function assertThenable(value: unknown, subject: string, code?: string): asserts value is PromiseLike<unknown> {
  if (!value || typeof (value as Partial<PromiseLike<unknown>>).then !== 'function') {
    throw invalid(subject, 'a promise', value, code);
  }
}

export function deliver(promise: PromiseLike<unknown>, callback: Callable, receiver: unknown): void {
  promise.then(
    (value) => {
      later(() => apply(callback, receiver, [null, value]));
    },
    (reason) => {
      later(() => apply(callback, receiver, [reason || falsyRejection(reason)]));
    },
  );
}

/** Calls `original` with the arguments before `args[index]`, which is the callback that gets the outcome. */
export function callAndDeliver(original: Callable, receiver: unknown, args: IArguments, index: number): void {
  const promise = apply(original, receiver, range(args, 0, index));
  assertThenable(promise, 'return value of the wrapped function', 'ERR_INVALID_RETURN_VALUE');
  deliver(promise, args[index] as Callable, receiver);
}
