// The types that callbackify infers.
import type { CallbackifyByArity, Takes } from './by-arity';
import type { Candidate } from './functions';
import type { Joined } from './overloads';
import type { IsAny, IsGeneric, Signature, Signatures } from './signatures';

/** The callback that receives a promise's outcome. */
export type Callback<Value> = (error: Error | null, value: Value) => void;

/** The callback of `util.callbackify`. Its error admits `null` just where it does in @types/node, so that the same code compiles. */
export type NodeCallback<Args, Value> = [Required<Args>, [Value] extends [void] ? true : false] extends [[unknown, unknown, ...unknown[]], false]
  ? Takes<Value, null>
  : Takes<Value>;

/** `Args` followed by a callback, with one more signature for each optional argument left out. */
export type EndingInCallback<This, Args extends unknown[], Value, AsNode> = [
  [This, [...args: Args, callback: AsNode extends true ? NodeCallback<Args, Value> : Callback<Value>], void],
  ...Args extends [] | [...unknown[], unknown]
    ? []
    : number extends Args['length']
      ? []
      : Args extends [...infer Before, unknown?] ? EndingInCallback<This, Before, Value, AsNode> : [],
];

/** The signatures with a callback, for each in `List` that returns a promise. */
export type CallbackSignatures<List, AsNode> = List extends [infer One extends Signature, ...infer Rest]
  ? [
    ...IsAny<One[2]> extends true
      ? EndingInCallback<One[0], One[1], any, AsNode>
      : [One[2]] extends [PromiseLike<unknown>] ? EndingInCallback<One[0], One[1], Awaited<One[2]>, AsNode> : [],
    ...CallbackSignatures<Rest, AsNode>,
  ]
  : [];

/** The type of `callbackify(original)`. */
export type Callbackified<F> = Joined<CallbackSignatures<Signatures<F>, true>>;

/** Makes it a compile error to pass a function that has no signature returning a promise. */
export type ReturningPromise<F> = [Callbackified<F>] extends [never] ? (...args: never) => PromiseLike<unknown> : unknown;

/** Leaves a generic function with a fixed number of arguments to the overloads by arity, which keep it generic. */
export type UnlessGeneric<F> = Signatures<F> extends [infer One extends Signature]
  ? [unknown, One[1]['length'], One[1], IsGeneric<F, One>] extends [One[0], 0 | 1 | 2 | 3 | 4 | 5 | 6, [] | [...unknown[], unknown], true]
    ? One[2] extends PromiseLike<void> ? unknown : never
    : unknown
  : unknown;

/** It comes last, for `typeof callbackify<F>` and for passing callbackify itself as a function. */
export interface CallbackifyAny {
  <Original extends Candidate>(original: Original & ReturningPromise<Original>): Callbackified<Original>;
}

/** The calls of callbackify. The one here is tried first. */
export interface Callbackify extends CallbackifyByArity, CallbackifyAny {
  <Original extends Candidate>(original: Original & ReturningPromise<Original> & UnlessGeneric<Original>): Callbackified<Original>;
}
