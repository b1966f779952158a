// The types of the dual APIs.
import type { Callback, CallbackSignatures, ReturningPromise } from './callbackify';
import type { AnyFunction } from './functions';
import type { Exactly, Option } from './given';
import type { FromPromiseOptions } from './options';
import type { Calls, Method, OverloadedOr } from './overloads';
import type { Promisified } from './promisify';
import type { CallbackParameters, IsAny, Signature, Signatures, SplitLast } from './signatures';
import type { SplitAt } from './tuples';

/** One signature with its callback made required, or `never` if it does not end in one. */
type CallbackSignature<One> = One extends Signature
  ? SplitLast<One[1]> extends [infer Args extends unknown[], infer Last]
    ? [CallbackParameters<Last>] extends [never]
      ? never
      : Method<
          One[0],
          [
            ...args: Args,
            callback: IsAny<Last> extends true ? AnyFunction : Extract<Last, AnyFunction>,
          ],
          One[2]
        >
    : never
  : never;

/** The type of `fromCallback(fn)`: the calls with a callback, then those without. */
export type FromCallback<F> =
  Signatures<F> extends infer List
    ? OverloadedOr<{ [Index in keyof List]: CallbackSignature<List[Index]> }, unknown> &
        Promisified<F>
    : never;

/** One promise-returning signature with a callback at index `Arity`. */
type CallbackAt<One, Arity extends number> = One extends Signature
  ? SplitAt<One[1], Arity> extends [infer Before extends unknown[], unknown]
    ? Method<
        One[0],
        [...args: Before, callback: (error: Error | null, value: Awaited<One[2]>) => void],
        void
      >
    : never
  : never;

/** The type of `fromPromise(fn, options)`: the calls with a callback, then those without. */
export type FromPromise<F, Options = {}> =
  Option<Options, 'arity'> extends infer Arity extends number
    ? Signatures<F> extends infer List
      ? OverloadedOr<{ [Index in keyof List]: CallbackAt<List[Index], Arity> }, unknown> & F
      : never
    : Calls<CallbackSignatures<Signatures<F>, false>> & F;

/** The calls of fromCallback. */
export interface MakeFromCallback {
  <Original extends AnyFunction>(fn: Original): FromCallback<Original>;
}

/** The calls of fromPromise. */
export interface MakeFromPromise {
  <Original extends AnyFunction, const Options extends Exactly<Options, FromPromiseOptions> = {}>(
    fn: Original & ReturningPromise<Original>,
    options?: Options,
  ): FromPromise<Original, Options>;
}

/** The callback that gets the outcome of a promise of this type. */
export type Outcome<Given> = Callback<Awaited<Given>>;
