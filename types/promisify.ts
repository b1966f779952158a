// The types that promisify infers.
import type { Gives, PromisifyByArity } from './by-arity';
import type { AnyFunction, Candidate } from './functions';
import type { CustomKey, NamesKey } from './keys';
import type { LastParameters, PrecedesListener } from './listeners';
import type { Calls, WithMethods, WithoutNever } from './overloads';
import type {
  CallbackParameters,
  FirstValue,
  FixedEnd,
  IsAny,
  IsGeneric,
  NeedsThis,
  Same,
  Several,
  Signature,
  Signatures,
  SplitLast,
  Tail,
} from './signatures';
import type { IsTask } from './tasks';

/** A callback's values as an object under `Names`. */
export type Named<Names, Values, Result = unknown> = Names extends readonly [
  infer Name extends string,
  ...infer Rest,
]
  ? Named<
      Rest,
      Tail<Values>,
      Result & Record<Name, Values extends [] ? undefined : FirstValue<Values>>
    >
  : Names extends readonly []
    ? { [Key in keyof Result]: Result[Key] }
    : Record<string, Values extends unknown[] ? Values[number] : never>;

/** What promisify resolves for a callback's values: names apply only to more than one. */
export type Resolved<F, Values> =
  F extends Record<NamesKey, infer Names>
    ? Values extends Several
      ? Named<Names, Values>
      : Values extends [unknown?]
        ? FirstValue<Values>
        : Named<Names, Values> | FirstValue<Values>
    : FirstValue<Values>;

/**
 * The wrapper's signature for the full call: every parameter is given, and the last is the
 * callback. It is `never` if the last is no callback.
 */
export type Full<F, This, Parameters extends unknown[]> =
  SplitLast<Parameters> extends infer Split
    ? Split extends [infer Args, infer Last]
      ? [CallbackParameters<Last>] extends [never]
        ? never
        : [This, Args, Promise<Resolved<F, Tail<CallbackParameters<Last>>>>]
      : never
    : never;

/** Whether a parameter accepts a callback without being one, as `unknown` does. */
export type MerelyAcceptsCallback<Parameter> = [CallbackParameters<Parameter>] extends [never]
  ? (() => void) extends Parameter
    ? true
    : false
  : false;

/** The wrapper's signature for such a last parameter, or else `never`. */
type Vague<This, Parameters extends unknown[]> = Parameters extends [...infer Args, infer Last]
  ? MerelyAcceptsCallback<Last> extends true
    ? [This, Args, Promise<unknown>]
    : never
  : never;

/** The parameters before a rest parameter. */
type Leading<Parameters> = Parameters extends [infer First, ...infer Rest]
  ? [First, ...Leading<Rest>]
  : [];

/**
 * The wrapper's signature for a call that is cut short, with the callback as the last of
 * `Parameters`.
 */
type ShortSignature<F, This, Parameters extends unknown[]> =
  SplitLast<Parameters> extends [unknown, infer Last]
    ? IsTask<Last> extends true
      ? never
      : Full<F, This, Parameters>
    : never;

/**
 * Whether a call may stop after `Parameters`. In `(path, options: Options | Callback, callback?)`
 * the callback can take the place of the last required parameter. If no callback comes last, it can
 * take any later place too.
 */
type MayStopAfter<Parameters, EndsInCallback> = [Parameters] extends [[...unknown[], unknown]]
  ? true
  : EndsInCallback extends true
    ? false
    : true;

/**
 * The wrapper's signature for a call that stops after `Parameters`, if they end in an
 * `(error, value)` callback and `Whole` in a listener. Else `never`: a function that takes an error
 * alone may be a listener itself.
 */
type BeforeListener<F, This, Parameters extends unknown[], Whole> =
  PrecedesListener<Parameters, Whole> extends true
    ? Tail<LastParameters<Parameters>> extends infer Values
      ? [Values] extends [[]]
        ? never
        : [This, SplitLast<Parameters>[0], Promise<Resolved<F, Values>>]
      : never
    : never;

/** The wrapper's signatures for all calls other than the full one, shortest first. */
export type Others<
  F,
  This,
  Parameters extends unknown[],
  EndsInCallback,
  Whole = Parameters,
> = Parameters extends FixedEnd
  ? [Vague<This, Parameters>]
  : number extends Parameters['length']
    ? [ShortSignature<F, This, Leading<Parameters>>]
    : Parameters extends [...infer Before, unknown?]
      ? [
          ...Others<F, This, Before, EndsInCallback, Whole>,
          MayStopAfter<Before, EndsInCallback> extends true
            ? ShortSignature<F, This, Before>
            : BeforeListener<F, This, Before, Whole>,
        ]
      : [];

/** `Others` for one signature of `F`. */
type OthersOf<F, One extends Signature> = Others<
  F,
  One[0],
  One[1],
  [Full<F, One[0], One[1]>] extends [never] ? false : true
>;

/** The wrapper's signatures, given a list of those of `F`. */
type WrapperSignatures<F, List> = List extends [infer One extends Signature, ...infer Rest]
  ? [...OthersOf<F, One>, Full<F, One[0], One[1]>, ...WrapperSignatures<F, Rest>]
  : [];

/** Each signature of `F` that ends in a callback, promisified. */
type AnyFull<F, List> = List extends (infer One)[]
  ? One extends Signature
    ? Full<F, One[0], One[1]>
    : never
  : never;

/**
 * `F`, in a form from which the compiler infers nothing. An annotated result would otherwise be
 * taken for the original.
 */
type Itself<F> = [F][F extends unknown ? 0 : never];

/**
 * The type for an original that declares no callback: it is promisified already, or its result is
 * unknown.
 */
export type WithoutCallback<F> = F extends (...args: never) => PromiseLike<unknown>
  ? Itself<F>
  : F extends (...args: infer Args) => unknown
    ? (...args: Args) => Promise<unknown>
    : never;

/** The promise form that is declared for `F`, by its tag or by @types/node, or else `never`. */
export type CustomForm<F> =
  IsAny<F> extends true
    ? never
    : F extends Record<CustomKey, infer Form extends AnyFunction>
      ? Form
      : F extends { __promisify__: infer Form }
        ? Form
        : never;

/** The full signature for each in `List` that has one. */
type FullSignatures<F, List> = WithoutNever<{
  [Index in keyof List]: AnyFull<F, [List[Index]]>;
}>;

/**
 * The signatures that show whether a wrapper has several: the full ones if they are enough, since a
 * type parameter may leave the rest of `All` undecided.
 */
type SignaturesToCount<F, List, All> = List extends [unknown]
  ? WithoutNever<All>
  : FullSignatures<F, List> extends infer Enough extends Several
    ? Enough
    : WithoutNever<All>;

/** The type of a new wrapper of `F`, whose signatures are `List`. */
export type Wrapper<F, List, All = WrapperSignatures<F, List>> = [AnyFull<F, List>] extends [never]
  ? F extends (...args: never) => PromiseLike<unknown>
    ? Itself<F>
    : Calls<All> & WithoutCallback<F>
  : WithMethods<Calls<All>, SignaturesToCount<F, List, All>>;

/** The type of `promisify(original)`. */
export type Promisified<F> = F extends unknown
  ? [CustomForm<F>] extends [never]
    ? Wrapper<F, Signatures<F>>
    : CustomForm<F>
  : never;

/** Whether `F` declares a promise form or result names. */
type IsTagged<F> = [CustomForm<F> | (keyof F & NamesKey)] extends [never] ? false : true;

/**
 * Whether a callback leaves the result open: the function is generic, or the callback a bare
 * `Function`.
 */
type LeavesOpen<F, One extends Signature, Callback> =
  Gives<any> extends Callback
    ? IsGeneric<F, One> | (AnyFunction extends Callback ? Same<Callback, AnyFunction> : false)
    : false;

/** The same for a signature, which must have up to five required arguments. */
type IsOpenSignature<F, One extends Signature> =
  SplitLast<One[1]> extends [infer Args extends FixedEnd, infer Last]
    ? Args['length'] extends 0 | 1 | 2 | 3 | 4 | 5
      ? LeavesOpen<F, One, Last>
      : false
    : false;

/** Whether the overloads by arity should infer the result. They serve only one plain signature. */
type IsOpen<F> =
  Signatures<F> extends [infer One extends Signature]
    ? NeedsThis<One> extends true
      ? false
      : IsTagged<F> extends true
        ? false
        : IsOpenSignature<F, One>
    : false;

/**
 * `never` if `F` is open. It is a look-up, since a type parameter satisfies no conditional type.
 */
type UnlessOpen<F> = { open: never; closed: Candidate }[F extends unknown
  ? true extends IsOpen<F>
    ? 'open'
    : 'closed'
  : never];

/** `T`, in a form that lets a second type parameter be inferred from one argument. */
type Also<T> = [T] extends [unknown] ? T : never;

/**
 * It comes last, for `typeof promisify<F>` and for passing promisify itself as a function. An error
 * shows its constraint.
 */
export interface PromisifyAny {
  <Original extends AnyFunction | ((...args: any[]) => unknown)>(
    original: Original,
  ): Promisified<Original>;
}

/**
 * The calls of promisify. The one here is tried first, and takes all but open functions and Node's
 * type arguments.
 */
export interface Promisify extends PromisifyByArity, PromisifyAny {
  <Original extends Candidate, Closed extends UnlessOpen<Original> = Original>(
    original: Original & Also<Closed>,
  ): Promisified<Original>;
}
