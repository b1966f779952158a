// callbackify's types for TypeScript 3.9 to 4.6.
import type { CallbackifyByArity, Takes } from '../by-arity';

/** The type of `callbackify(original)`, for up to two arguments. */
export type Callbackified<F> = F extends () => PromiseLike<infer Value>
  ? (callback: Takes<Value>) => void
  : F extends (first: infer A) => PromiseLike<infer Value>
    ? (first: A, callback: Takes<Value>) => void
    : F extends (first: infer A, second: infer B) => PromiseLike<infer Value>
      ? (first: A, second: B, callback: Takes<Value, null>) => void
      : (...args: any[]) => void;

/** The calls of callbackify. */
export type Callbackify = CallbackifyByArity;
