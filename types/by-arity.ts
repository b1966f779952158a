// One overload for each number of arguments, in the syntax of TypeScript 3.9. They take explicit
// type arguments as @types/node's do, and only through such overloads does a compiler keep a
// function generic.
import type { AnyFunction, Unnamed } from './functions';
import type { CustomKey } from './keys';

/** An error, with the fields that Node's system errors have. */
export interface SystemError extends Error {
  code?: string | undefined;
  errno?: number | undefined;
  path?: string | undefined;
  syscall?: string | undefined;
}

/** The callback of an original that gives a value. */
export type Gives<Value> = (error: any, value: Value) => void;

/** The callback of an original that gives none. */
export type Done = (error?: any) => void;

/**
 * The callback that takes a promise's outcome. `Success` is what its error is typed as when there
 * is none.
 */
export type Takes<Value, Success = any> = Unnamed<
  (error: SystemError | Success, value: Value) => void
>;

/** The same, for a promise of nothing. */
export type TakesError = Unnamed<(error: any, value?: any) => void>;

/**
 * promisify: a function that declares its form, then for each number, with a value and with none.
 */
export interface PromisifyByArity {
  <Form extends AnyFunction>(
    original: AnyFunction & (Record<CustomKey, Form> | { __promisify__: Form }),
  ): Form;
  <Value>(original: (callback: Gives<Value>) => void): () => Promise<Value>;
  (original: (callback: Done) => void): () => Promise<void>;
  <A, Value>(original: (first: A, callback: Gives<Value>) => void): (first: A) => Promise<Value>;
  <A>(original: (first: A, callback: Done) => void): (first: A) => Promise<void>;
  <A, B, Value>(
    original: (first: A, second: B, callback: Gives<Value>) => void,
  ): (first: A, second: B) => Promise<Value>;
  <A, B>(
    original: (first: A, second: B, callback: Done) => void,
  ): (first: A, second: B) => Promise<void>;
  <A, B, C, Value>(
    original: (first: A, second: B, third: C, callback: Gives<Value>) => void,
  ): (first: A, second: B, third: C) => Promise<Value>;
  <A, B, C>(
    original: (first: A, second: B, third: C, callback: Done) => void,
  ): (first: A, second: B, third: C) => Promise<void>;
  <A, B, C, D, Value>(
    original: (first: A, second: B, third: C, fourth: D, callback: Gives<Value>) => void,
  ): (first: A, second: B, third: C, fourth: D) => Promise<Value>;
  <A, B, C, D>(
    original: (first: A, second: B, third: C, fourth: D, callback: Done) => void,
  ): (first: A, second: B, third: C, fourth: D) => Promise<void>;
  <A, B, C, D, E, Value>(
    original: (first: A, second: B, third: C, fourth: D, fifth: E, callback: Gives<Value>) => void,
  ): (first: A, second: B, third: C, fourth: D, fifth: E) => Promise<Value>;
  <A, B, C, D, E>(
    original: (first: A, second: B, third: C, fourth: D, fifth: E, callback: Done) => void,
  ): (first: A, second: B, third: C, fourth: D, fifth: E) => Promise<void>;
}

/** callbackify: for each number, a promise of nothing and one of a value. */
export interface CallbackifyByArity {
  (original: () => PromiseLike<void>): (callback: TakesError) => void;
  <Value>(original: () => PromiseLike<Value>): (callback: Takes<Value>) => void;
  <A>(original: (first: A) => PromiseLike<void>): (first: A, callback: TakesError) => void;
  <A, Value>(
    original: (first: A) => PromiseLike<Value>,
  ): (first: A, callback: Takes<Value>) => void;
  <A, B>(
    original: (first: A, second: B) => PromiseLike<void>,
  ): (first: A, second: B, callback: TakesError) => void;
  <A, B, Value>(
    original: (first: A, second: B) => PromiseLike<Value>,
  ): (first: A, second: B, callback: Takes<Value, null>) => void;
  <A, B, C>(
    original: (first: A, second: B, third: C) => PromiseLike<void>,
  ): (first: A, second: B, third: C, callback: TakesError) => void;
  <A, B, C, Value>(
    original: (first: A, second: B, third: C) => PromiseLike<Value>,
  ): (first: A, second: B, third: C, callback: Takes<Value, null>) => void;
  <A, B, C, D>(
    original: (first: A, second: B, third: C, fourth: D) => PromiseLike<void>,
  ): (first: A, second: B, third: C, fourth: D, callback: TakesError) => void;
  <A, B, C, D, Value>(
    original: (first: A, second: B, third: C, fourth: D) => PromiseLike<Value>,
  ): (first: A, second: B, third: C, fourth: D, callback: Takes<Value, null>) => void;
  <A, B, C, D, E>(
    original: (first: A, second: B, third: C, fourth: D, fifth: E) => PromiseLike<void>,
  ): (first: A, second: B, third: C, fourth: D, fifth: E, callback: TakesError) => void;
  <A, B, C, D, E, Value>(
    original: (first: A, second: B, third: C, fourth: D, fifth: E) => PromiseLike<Value>,
  ): (first: A, second: B, third: C, fourth: D, fifth: E, callback: Takes<Value, null>) => void;
  <A, B, C, D, E, F>(
    original: (first: A, second: B, third: C, fourth: D, fifth: E, sixth: F) => PromiseLike<void>,
  ): (first: A, second: B, third: C, fourth: D, fifth: E, sixth: F, callback: TakesError) => void;
  <A, B, C, D, E, F, Value>(
    original: (first: A, second: B, third: C, fourth: D, fifth: E, sixth: F) => PromiseLike<Value>,
  ): (
    first: A,
    second: B,
    third: C,
    fourth: D,
    fifth: E,
    sixth: F,
    callback: Takes<Value, null>,
  ) => void;
}
