// The types that callbackify infers.
import type { CallbackifyByArity, SystemError, TakesError } from './by-arity';
import type { AnyFunction, Candidate, Unnamed } from './functions';
import type { Joined } from './overloads';
import type {
  FixedEnd,
  IsAny,
  IsGeneric,
  NeedsThis,
  Several,
  Signature,
  Signatures,
} from './signatures';

/** The callback that receives a promise's outcome. */
export type Callback<Value> = Unnamed<(error: Error | null, value: Value) => void>;

/**
 * The callback of `util.callbackify`. Its error is `any` where that of @types/node omits `null`, so
 * that code for either compiles.
 */
export type NodeCallback<Args, Value> = [Value] extends [void]
  ? TakesError
  : Required<Args> extends Several
    ? (error: SystemError | null, value: Value) => void
    : (error: any, value: Value) => void;

/** `Args` followed by a callback, with one more signature for each optional argument left out. */
type EndingInCallback<This, Args extends unknown[], Value, AsNode> = [
  [
    This,
    [...args: Args, callback: AsNode extends true ? NodeCallback<Args, Value> : Callback<Value>],
    void,
  ],
  ...(Args extends FixedEnd
    ? []
    : number extends Args['length']
      ? []
      : Args extends [...infer Before, unknown?]
        ? EndingInCallback<This, Before, Value, AsNode>
        : []),
];

/** The signatures with a callback for `One`, or none if it returns no promise. */
type CallbackSignaturesOf<One extends Signature, AsNode> =
  IsAny<One[2]> extends true
    ? EndingInCallback<One[0], One[1], any, AsNode>
    : [One[2]] extends [PromiseLike<unknown>]
      ? EndingInCallback<One[0], One[1], Awaited<One[2]>, AsNode>
      : [];

/** The same for each in `List`. */
export type CallbackSignatures<List, AsNode> = List extends [
  infer One extends Signature,
  ...infer Rest,
]
  ? [...CallbackSignaturesOf<One, AsNode>, ...CallbackSignatures<Rest, AsNode>]
  : [];

/** The type of `callbackify(original)`. */
export type Callbackified<F> = Joined<CallbackSignatures<Signatures<F>, true>>;

/** Makes it a compile error to pass a function that has no signature returning a promise. */
export type ReturningPromise<F> = [Callbackified<F>] extends [never]
  ? (...args: never) => PromiseLike<unknown>
  : unknown;

/** Whether the overloads by arity can serve a signature: it has up to six required arguments. */
type FitsByArity<One extends Signature> =
  NeedsThis<One> extends true
    ? false
    : One[1]['length'] extends 0 | 1 | 2 | 3 | 4 | 5 | 6
      ? One[1] extends FixedEnd
        ? true
        : false
      : false;

/**
 * `never` if `F` is generic. It is a look-up, which a result that is a type parameter fails too.
 */
type RefusingGeneric<F, One extends Signature> = {
  true: never;
  false: unknown;
}[One[2] extends PromiseLike<void> ? 'false' : `${IsGeneric<F, One>}`];

/**
 * Leaves a function with a fixed number of arguments to later overloads if it is generic, or its
 * result is a type parameter.
 */
type UnlessGeneric<F> =
  Signatures<F> extends [infer One extends Signature]
    ? FitsByArity<One> extends true
      ? RefusingGeneric<F, One>
      : unknown
    : unknown;

/** Leaves a generic function to the overloads by arity, which keep it generic. */
type Concrete<F> =
  Signatures<F> extends [infer One extends Signature]
    ? IsGeneric<F, One> extends true
      ? never
      : unknown
    : never;

/**
 * `Callbackified<F>` for a result that is a type parameter, where a `NodeCallback` would stay
 * unresolved and give a callback no types.
 */
type CallbackifiedOpen<F> =
  Signatures<F> extends [infer One extends Signature]
    ? (...args: [...args: One[1], callback: (error: any, value: Awaited<One[2]>) => void]) => void
    : never;

/**
 * It comes last, for `typeof callbackify<F>` and for passing callbackify itself as a function. An
 * error shows its constraint.
 */
export interface CallbackifyAny {
  <Original extends AnyFunction | ((...args: any[]) => unknown)>(
    original: Original & ReturningPromise<Original>,
  ): Callbackified<Original>;
}

/** The calls of callbackify. Those here are tried first. */
export interface Callbackify extends CallbackifyByArity, CallbackifyAny {
  <Original extends Candidate>(
    original: Original & ReturningPromise<Original> & UnlessGeneric<Original>,
  ): Callbackified<Original>;
  <Original extends Candidate>(
    original: Original & ReturningPromise<Original> & Concrete<Original>,
  ): CallbackifiedOpen<Original>;
}
