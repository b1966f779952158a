// Tells a callback from a task: a parameter such as `(header, callback) => void`.
import type { AnyFunction } from './functions';
import type { CallbackParameters } from './signatures';

/**
 * Whether the second of a pair is known to have `apply`. Every pair matches the first member of the
 * union, so, unlike `extends Function`, this has an answer for a type parameter too.
 */
type SecondHasApply<Pair> = Pair extends unknown[] | [unknown, { apply: infer Apply }]
  ? unknown extends Apply
    ? false
    : true
  : never;

/** Whether a parameter may be the error of an `(error, value)` callback. */
type MayBeError<T> = [Extract<T, Error | null | undefined>] extends [never] ? false : true;

/**
 * Whether a parameter is a task: it takes no error, and then a function. The tests that a type
 * parameter would leave undecided come last.
 */
export type IsTask<Parameter> =
  CallbackParameters<Parameter> extends [infer First, infer Second]
    ? SecondHasApply<CallbackParameters<Parameter>> extends false
      ? false
      : MayBeError<First> extends true
        ? false
        : [Second] extends [AnyFunction]
          ? true
          : false
    : false;
