// promisify's types for TypeScript 3.9 to 4.6, which cannot take a list of parameters apart.
import type { Done, Gives, PromisifyByArity } from '../by-arity';
import type { AnyFunction } from '../functions';

/** A wrapper of which nothing more is known. */
export type Promising = (...args: any[]) => Promise<any>;

/** The type of `promisify(original)`, for up to two arguments. */
export type Promisified<F> = F extends { __promisify__: infer Form }
  ? Form
  : F extends (callback: Gives<infer Value>) => void
    ? () => Promise<Value>
    : F extends (callback: Done) => void
      ? () => Promise<void>
      : F extends (first: infer A, callback: Gives<infer Value>) => void
        ? (first: A) => Promise<Value>
        : F extends (first: infer A, callback: Done) => void
          ? (first: A) => Promise<void>
          : F extends (first: infer A, second: infer B, callback: Gives<infer Value>) => void
            ? (first: A, second: B) => Promise<Value>
            : F extends (first: infer A, second: infer B, callback: Done) => void
              ? (first: A, second: B) => Promise<void>
              : Promising;

/** The call for any other function. */
export interface PromisifyAny {
  (original: AnyFunction): Promising;
}

/** The calls of promisify. */
export interface Promisify extends PromisifyByArity, PromisifyAny {}
