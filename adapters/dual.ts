// Functions that serve both callers with a callback and callers that want a promise.
import type { Callback, ReturningPromise } from '../types/callbackify';
import { apply, assertFunction, globalPromise } from '../helpers/core';
import { assertThenable, callAndDeliver, deliver } from '../helpers/calls/deliver';
import type { AnyFunction } from '../types/promisify';
import { disguise } from './disguise';
import { readOptions } from './options';
import { adapt } from './promisify-with';
import type { FromCallback, FromPromise, FromPromiseOptions, Exactly } from '../types/promisify-with';

const noOptions = readOptions(undefined, []);

/** Lets a function that takes a callback return a promise when its last argument is not a function. */
export function fromCallback<Original extends AnyFunction>(fn: Original): FromCallback<Original>;
export function fromCallback(fn: unknown): unknown {
  assertFunction(fn, '"fn" argument');
  const promising = adapt(fn, noOptions, globalPromise());

  return disguise(function (this: unknown) {
    const count = arguments.length;
    return count > 0 && typeof arguments[count - 1] === 'function' ? apply(fn, this, arguments) : apply(promising, this, arguments);
  }, fn, promising);
}

/** Lets a function that returns a promise take a callback as its last argument, or at index `arity`. */
export function fromPromise<Original extends AnyFunction, const Options extends Exactly<Options, FromPromiseOptions> = {}>(
  fn: Original & ReturningPromise<Original>,
  options?: Options,
): FromPromise<Original, Options>;
export function fromPromise(fn: unknown, options?: unknown): unknown {
  assertFunction(fn, '"fn" argument');
  const { arity } = readOptions(options, ['arity']);

  return disguise(function (this: unknown) {
    const index = arity ?? arguments.length - 1;
    return typeof arguments[index] === 'function' ? callAndDeliver(fn, this, arguments, index) : apply(fn, this, arguments);
  }, fn, fn);
}

/** Hands the outcome of `promise` to `callback`. With no callback, returns `promise`. */
export function asCallback<Given extends PromiseLike<unknown>>(promise: Given, callback?: null, context?: unknown): Given;
export function asCallback<Value, Context = undefined>(
  promise: PromiseLike<Value>,
  callback: (this: Context, error: Error | null, value: Value) => void,
  context?: Context,
): undefined;
export function asCallback<Given extends PromiseLike<unknown>>(
  promise: Given,
  callback: Callback<Awaited<Given>> | null | undefined,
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
