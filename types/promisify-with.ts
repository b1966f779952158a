// The types that promisifyWith infers from its options.
import type { AnyFunction, Unnamed } from './functions';
import type { Absent, Exactly, IsGiven, Option } from './given';
import type { PromisifyWithOptions } from './options';
import type { Method, OverloadedOr } from './overloads';
import type { CustomForm, Named, Promisified, Resolved, WithoutCallback } from './promisify';
import type {
  CallbackParameters,
  FirstValue,
  IsAny,
  Signature,
  Signatures,
  SplitLast,
  Tail,
} from './signatures';
import type { Cut, Padded, SplitAt } from './tuples';

/** Whether the options describe the callback, so that no ready-made form applies. */
export type IsDescribed<Options> = [
  | Option<Options, 'style'>
  | Option<Options, 'multiArgs'>
  | Option<Options, 'position'>
  | Option<Options, 'callback'>,
] extends [Absent]
  ? false
  : true;

/** Whether the options change how a function is called. */
export type ChangesCall<Options> = [Option<Options, 'arity'> | Option<Options, 'context'>] extends [
  Absent,
]
  ? false
  : true;

/** Whether the function takes a pair of callbacks. */
type TakesPair<Options> = Option<Options, 'style'> extends 'success-failure' ? true : false;

/** Whether the callback has a place of its own, and need not come last. */
type HasPosition<Options> = Option<Options, 'position'> extends number ? true : false;

/**
 * The `this` that a caller must supply: none, if `context` fixes it. In a union, either `unknown`
 * decides, even where the other side waits on a type parameter, as with `context: this`.
 */
type Receiver<This, Options> = Unnamed<
  This | (IsGiven<Options, 'context'> extends true ? unknown : never)
>;

/** What a callback's values resolve to under `multiArgs`. */
type Collected<Values, MultiArgs> = MultiArgs extends true
  ? Values
  : MultiArgs extends readonly string[]
    ? Named<MultiArgs, Values>
    : FirstValue<Values>;

/** What the wrapper of `F` resolves, given the parameters of its callback. */
type Outcome<F, Parameters, Options> =
  IsDescribed<Options> extends false
    ? Resolved<F, Tail<Parameters>>
    : Option<Options, 'callback'> extends (
          resolve: (value: infer Value) => void,
          reject: never,
        ) => unknown
      ? IsAny<Value> extends true
        ? unknown
        : Value
      : Option<Options, 'style'> extends 'result-first' | 'success-failure'
        ? Collected<Parameters, Option<Options, 'multiArgs'>>
        : Collected<Tail<Parameters>, Option<Options, 'multiArgs'>>;

/**
 * Whether a parameter can take the callback. The `callback` option may make an object to go there.
 */
export type TakesCallback<Parameter, Options> = [CallbackParameters<Parameter>] extends [never]
  ? Option<Options, 'callback'> extends (...args: never) => infer Made
    ? Made extends AnyFunction
      ? false
      : true
    : false
  : true;

/** The parameters that follow the callback, or the pair, with which `List` starts. */
type AfterCallback<List, IsPair> = Extract<
  IsPair extends true ? Tail<Tail<List>> : Tail<List>,
  unknown[]
>;

/** `SplitCallback` for a callback at an index. */
type SplitAtPosition<Parameters extends unknown[], Position extends number, IsPair> =
  SplitAt<Parameters, Position> extends [
    infer Before extends unknown[],
    infer Rest extends unknown[],
  ]
    ? Rest extends []
      ? never
      : [Padded<[...Before, ...AfterCallback<Rest, IsPair>]>, Rest[0]]
    : never;

/** `SplitCallback` for a pair that comes last. */
type SplitLastPair<Parameters extends unknown[]> =
  SplitLast<Parameters> extends infer Split
    ? Split extends [infer Before extends unknown[], unknown]
      ? SplitLast<Before>
      : never
    : never;

/** Splits parameters into the caller's arguments and the callback, which is the first of a pair. */
type SplitCallback<Parameters extends unknown[], Position, IsPair> = Position extends number
  ? SplitAtPosition<Parameters, Position, IsPair>
  : IsPair extends true
    ? SplitLastPair<Parameters>
    : SplitLast<Parameters>;

/**
 * The arguments under `arity`. With `MayBeFewer`, a function that takes fewer than that is still
 * served.
 */
type Fitted<Args, Options, MayBeFewer> =
  Option<Options, 'arity'> extends infer Arity extends number
    ? Padded<Cut<Args, Arity, MayBeFewer>>
    : Args;

/** The wrapper for one `Split` of parameters, or `never` if no callback can go there. */
type AdaptedSplit<F, This, Split, Options> = Split extends [infer Args, infer Last]
  ? TakesCallback<Last, Options> extends false
    ? never
    : Method<
        Receiver<This, Options>,
        Fitted<Args, Options, HasPosition<Options>>,
        Promise<Outcome<F, CallbackParameters<Last>, Options>>
      >
  : never;

/**
 * One signature of `F` under `Options`, or `never` if it does not have the shape that they
 * describe.
 */
type AdaptedSignature<F, One, Options> = One extends Signature
  ? Option<Options, 'style'> extends 'sync'
    ? Method<Receiver<One[0], Options>, Fitted<One[1], Options, true>, Promise<Awaited<One[2]>>>
    : AdaptedSplit<
        F,
        One[0],
        SplitCallback<One[1], Option<Options, 'position'>, TakesPair<Options>>,
        Options
      >
  : never;

/** Every signature of `F` under `Options`. */
type Adapted<F, Options> =
  Signatures<F> extends infer List
    ? OverloadedOr<
        { [Index in keyof List]: AdaptedSignature<F, List[Index], Options> },
        WithoutCallback<F>
      >
    : never;

/** One signature of a ready-made form under `arity`. */
type FittedSignature<One, Options> = One extends Signature
  ? Method<Receiver<One[0], Options>, Fitted<One[1], Options, true>, One[2]>
  : never;

/** A ready-made form under `arity` and `context`, which are all that can change its type. */
type AdaptedForm<Form, Options> =
  IsGiven<Options, 'arity'> extends true
    ? Signatures<Form> extends infer List
      ? OverloadedOr<{ [Index in keyof List]: FittedSignature<List[Index], Options> }, Form>
      : never
    : IsGiven<Options, 'context'> extends true
      ? OmitThisParameter<Form>
      : Form;

/** The type of `promisifyWith(fn, options)`. */
export type PromisifiedWith<F, Options = {}> = F extends unknown
  ? IsDescribed<Options> extends true
    ? Adapted<F, Options>
    : [CustomForm<F>] extends [never]
      ? ChangesCall<Options> extends true
        ? Adapted<F, Options>
        : Promisified<F>
      : AdaptedForm<CustomForm<F>, Options>
  : never;

/**
 * The calls of promisifyWith. The default of `Options` types the parameters of the `callback`
 * option.
 */
export interface PromisifyWith {
  <Original extends AnyFunction>(fn: Original): PromisifiedWith<Original>;
  <
    Original extends AnyFunction,
    const Options extends Exactly<Options, PromisifyWithOptions> = PromisifyWithOptions,
  >(
    fn: Original,
    options?: Options,
  ): PromisifiedWith<Original, Options>;
}
