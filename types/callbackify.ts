// The types that callbackify infers.
import type { AnyFunction, IsAny, Method, OverloadedOr, Signature, Signatures } from './signatures';

/** The callback that receives a promise's outcome. */
export type Callback<Value> = (error: Error | null, value: Value) => void;

/** `Args` followed by a callback, with one more overload for each optional argument left out. */
type EndingInCallback<This, Args extends unknown[], Value> =
  Method<This, [...args: Args, callback: Callback<Value>], void> &
  (Args extends [] | [...unknown[], unknown]
    ? unknown
    : number extends Args['length']
      ? unknown
      : Args extends [...infer Before, unknown?] ? EndingInCallback<This, Before, Value> : never);

/** One signature, callbackified, or `never` if it returns no promise. */
type CallbackifiedSignature<One> = One extends Signature
  ? IsAny<One[2]> extends true
    ? EndingInCallback<One[0], One[1], any>
    : [One[2]] extends [PromiseLike<unknown>] ? EndingInCallback<One[0], One[1], Awaited<One[2]>> : never
  : never;

/** The type of `callbackify(original)`. */
export type Callbackified<F> = Signatures<F> extends infer List
  ? OverloadedOr<{ [Index in keyof List]: CallbackifiedSignature<List[Index]> }, never>
  : never;

/** Makes it a compile error to pass a function that has no signature returning a promise. */
export type ReturningPromise<F> = [Callbackified<F>] extends [never] ? (...args: never) => PromiseLike<unknown> : unknown;

/** What the host's callbackify and the implementation have in common. */
export type Callbackify = <Original extends AnyFunction>(
  original: Original & ReturningPromise<Original>,
) => Callbackified<Original>;
