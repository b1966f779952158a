// The types that promisify infers.
import type { Gives, PromisifyByArity } from './by-arity';
import type { AnyFunction, Candidate } from './functions';
import type { CustomKey, NamesKey } from './keys';
import type { Calls, WithMethods, WithoutNever } from './overloads';
import type {
  CallbackParameters,
  FirstValue,
  IsAny,
  IsGeneric,
  Same,
  Signature,
  Signatures,
  SplitLast,
  Tail,
} from './signatures';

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
    ? Values extends [unknown, unknown, ...unknown[]]
      ? Named<Names, Values>
      : Values extends [unknown?]
        ? FirstValue<Values>
        : Named<Names, Values> | FirstValue<Values>
    : FirstValue<Values>;

/** One signature of `F`, promisified, or `never` if it does not end in a callback. */
export type Full<F, This, Parameters extends unknown[]> =
  SplitLast<Parameters> extends infer Split
    ? Split extends [infer Args, infer Last]
      ? [CallbackParameters<Last>] extends [never]
        ? never
        : [This, Args, Promise<Resolved<F, Tail<CallbackParameters<Last>>>>]
      : never
    : never;

/** The same, for a last parameter such as `unknown`, which accepts a callback without being one. */
export type Vague<This, Parameters extends unknown[]> = Parameters extends [
  ...infer Args,
  infer Last,
]
  ? [CallbackParameters<Last>, () => void] extends [never, Last]
    ? [This, Args, Promise<unknown>]
    : never
  : never;

/** The parameters before a rest parameter. */
export type Leading<Parameters> = Parameters extends [infer First, ...infer Rest]
  ? [First, ...Leading<Rest>]
  : [];

/** Whether the second of a pair is known to have `apply`. Unlike `extends Function`, it has an answer for a type parameter. */
export type SecondHasApply<Pair> = Pair extends unknown[] | [unknown, { apply: infer Apply }]
  ? unknown extends Apply
    ? false
    : true
  : never;

/** Whether a parameter is a task, such as `(header, callback) => void`: it takes no error, and then a function. */
export type IsTask<Parameter> =
  CallbackParameters<Parameter> extends [infer First, infer Second]
    ? SecondHasApply<CallbackParameters<Parameter>> extends true
      ? [Extract<First, Error | null | undefined>] extends [never]
        ? [Second] extends [AnyFunction]
          ? true
          : false
        : false
      : false
    : false;

/** `Full`, for the first few parameters, unless the last of them is a task. */
export type Early<F, This, Parameters extends unknown[]> =
  SplitLast<Parameters> extends [unknown, infer Last]
    ? IsTask<Last> extends true
      ? never
      : Full<F, This, Parameters>
    : never;

/**
 * The calls that `Full` leaves out. In `(path, options: Options | Callback, callback?)` the callback can
 * take the place of the last required parameter. If no callback comes last, it can take any later place too.
 */
export type Others<F, This, Parameters extends unknown[], EndsInCallback> = Parameters extends
  [] | [...unknown[], unknown]
  ? [Vague<This, Parameters>]
  : number extends Parameters['length']
    ? [Early<F, This, Leading<Parameters>>]
    : Parameters extends [...infer Before, unknown?]
      ? [
          ...Others<F, This, Before, EndsInCallback>,
          [EndsInCallback, Before extends [...unknown[], unknown] ? false : true] extends [
            true,
            true,
          ]
            ? never
            : Early<F, This, Before>,
        ]
      : [];

/** `Others` for one signature of `F`. */
export type OthersOf<F, One extends Signature> = Others<
  F,
  One[0],
  One[1],
  [Full<F, One[0], One[1]>] extends [never] ? false : true
>;

/** The wrapper's signatures, given a list of those of `F`. */
export type WrapperSignatures<F, List> = List extends [infer One extends Signature, ...infer Rest]
  ? [...OthersOf<F, One>, Full<F, One[0], One[1]>, ...WrapperSignatures<F, Rest>]
  : [];

/** Each signature of `F` that ends in a callback, promisified. */
export type AnyFull<F, List> = List extends (infer One)[]
  ? One extends Signature
    ? Full<F, One[0], One[1]>
    : never
  : never;

/** `F`, in a form from which the compiler infers nothing. An annotated result would otherwise be taken for the original. */
export type Itself<F> = [F][F extends unknown ? 0 : never];

/** The type for an original that declares no callback: it is promisified already, or its result is unknown. */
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

/** What tells whether a wrapper has several signatures: the full ones if they can, since a type parameter may leave the rest undecided. */
export type Telling<F, List, All> = List extends [unknown]
  ? WithoutNever<All>
  : WithoutNever<{ [Index in keyof List]: AnyFull<F, [List[Index]]> }> extends infer Several extends
        [unknown, unknown, ...unknown[]]
    ? Several
    : WithoutNever<All>;

/** The type of a new wrapper of `F`, whose signatures are `List`. */
export type Wrapper<F, List, All = WrapperSignatures<F, List>> = [AnyFull<F, List>] extends [never]
  ? F extends (...args: never) => PromiseLike<unknown>
    ? Itself<F>
    : Calls<All> & WithoutCallback<F>
  : WithMethods<Calls<All>, Telling<F, List, All>>;

/** The type of `promisify(original)`. */
export type Promisified<F> = F extends unknown
  ? [CustomForm<F>] extends [never]
    ? Wrapper<F, Signatures<F>>
    : CustomForm<F>
  : never;

/**
 * Whether `F` leaves its result open, for the overloads by arity to infer: it is generic, or its callback is
 * a bare `Function`. They serve only one plain signature with a fixed number of arguments.
 */
export type IsOpen<F> =
  Signatures<F> extends [infer One extends Signature]
    ? [unknown, CustomForm<F>, keyof F & NamesKey] extends [One[0], never, never]
      ? SplitLast<One[1]> extends [infer Args extends [] | [...unknown[], unknown], infer Last]
        ? Args['length'] extends 0 | 1 | 2 | 3 | 4 | 5
          ? Gives<any> extends Last
            ? IsGeneric<F, One> | (AnyFunction extends Last ? Same<Last, AnyFunction> : false)
            : false
          : false
        : false
      : false
    : false;

/** `never` if `F` is open. It is a look-up, since a type parameter satisfies no conditional type. */
export type UnlessOpen<F> = { open: never; closed: Candidate }[F extends unknown
  ? true extends IsOpen<F>
    ? 'open'
    : 'closed'
  : never];

/** `T`, in a form that lets a second type parameter be inferred from one argument. */
export type Also<T> = [T] extends [unknown] ? T : never;

/** It comes last, for `typeof promisify<F>` and for passing promisify itself as a function. An error shows its constraint. */
export interface PromisifyAny {
  <Original extends AnyFunction | ((...args: any[]) => unknown)>(
    original: Original,
  ): Promisified<Original>;
}

/** The calls of promisify. The one here is tried first, and takes all but open functions and Node's type arguments. */
export interface Promisify extends PromisifyByArity, PromisifyAny {
  <Original extends Candidate, Closed extends UnlessOpen<Original> = Original>(
    original: Original & Also<Closed>,
  ): Promisified<Original>;
}
