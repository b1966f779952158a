import { assertThenable, deliver } from '../helpers/calls/deliver';
import { assertFunction } from '../helpers/errors/coded';
import type { Outcome } from '../types/dual';

/** Hands the outcome of `promise` to `callback`. With no callback, returns `promise`. */
export function asCallback<Given extends PromiseLike<unknown>>(
  promise: Given,
  callback?: null,
  context?: unknown,
): Given;
export function asCallback<Value, Context = undefined>(
  promise: PromiseLike<Value>,
  callback: (this: Context, error: Error | null, value: Value) => void,
  context?: Context,
): undefined;
export function asCallback<Given extends PromiseLike<unknown>>(
  promise: Given,
  callback: Outcome<Given> | null | undefined,
  context?: unknown,
): Given | undefined;
export function asCallback(promise: unknown, callback?: unknown, context?: unknown): unknown {
  assertThenable(promise, '"promise" argument');
  if (callback === undefined || callback === null) {
    return promise;
  }
  assertFunction(callback, '"callback" argument');
  return deliver(promise, callback, context);
}
