// The dual APIs' types for TypeScript 3.9 to 4.9.
import type { AnyFunction } from '../functions';
import type { FromPromiseOptions } from '../options';
import type { Callbackified } from './callbackify';
import type { Promisified } from './promisify';

/** The type of `fromCallback(fn)`. */
export type FromCallback<F> = Promisified<F> & F;

/** The type of `fromPromise(fn, options)`, which the options do not change here. */
export type FromPromise<F, _Options = {}> = F & Callbackified<F>;

/** The calls of fromCallback. */
export interface MakeFromCallback {
  <Original extends AnyFunction>(fn: Original): FromCallback<Original>;
}

/** The calls of fromPromise. */
export interface MakeFromPromise {
  <Original extends (...args: any[]) => PromiseLike<unknown>>(
    fn: Original,
    options?: FromPromiseOptions,
  ): FromPromise<Original>;
}

/** The callback that gets the outcome of a promise of this type. */
export type Outcome<Given> = (
  error: Error | null,
  value: Given extends PromiseLike<infer Value> ? Value : never,
) => void;
