// The types that promisifyWith infers from its options.
import type { AnyFunction } from './functions';
import type { Absent, Exactly, Option } from './given';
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

/** The `this` that a caller must supply: none, if `context` fixes it. */
export type Receiver<This, Options> = [Option<Options, 'context'>] extends [Absent]
  ? This
  : unknown;

/** What a callback's values resolve to under `multiArgs`. */
export type Collected<Values, MultiArgs> = MultiArgs extends true
  ? Values
  : MultiArgs extends readonly string[]
    ? Named<MultiArgs, Values>
    : FirstValue<Values>;

/** What the wrapper of `F` resolves, given the parameters of its callback. */
export type Outcome<F, Parameters, Options> =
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

/** Whether a parameter can take the callback. The `callback` option may make an object to go there. */
export type TakesCallback<Parameter, Options> = [CallbackParameters<Parameter>] extends [never]
  ? Option<Options, 'callback'> extends (...args: never) => infer Made
    ? Made extends AnyFunction
      ? false
      : true
    : false
  : true;

/** Splits parameters into the caller's arguments and the callback, which is the first of a pair. */
export type SplitCallback<Parameters extends unknown[], Position, IsPair> = Position extends number
  ? SplitAt<Parameters, Position> extends [
      infer Before extends unknown[],
      infer Rest extends unknown[],
    ]
    ? Rest extends []
      ? never
      : [
          Padded<
            [...Before, ...Extract<IsPair extends true ? Tail<Tail<Rest>> : Tail<Rest>, unknown[]>]
          >,
          Rest[0],
        ]
    : never
  : IsPair extends true
    ? SplitLast<Parameters> extends infer Split
      ? Split extends [infer Before extends unknown[], unknown]
        ? SplitLast<Before>
        : never
      : never
    : SplitLast<Parameters>;

/** The arguments under `arity`. With `MayBeFewer`, a function that takes fewer than that is still served. */
export type Fitted<Args, Options, MayBeFewer> =
  Option<Options, 'arity'> extends infer Arity extends number
    ? Padded<Cut<Args, Arity, MayBeFewer>>
    : Args;

/** One signature of `F` under `Options`, or `never` if it does not have the shape that they describe. */
export type AdaptedSignature<F, One, Options> = One extends Signature
  ? Option<Options, 'style'> extends 'sync'
    ? Method<Receiver<One[0], Options>, Fitted<One[1], Options, true>, Promise<Awaited<One[2]>>>
    : SplitCallback<
          One[1],
          Option<Options, 'position'>,
          Option<Options, 'style'> extends 'success-failure' ? true : false
        > extends infer Split
      ? Split extends [infer Args, infer Last]
        ? TakesCallback<Last, Options> extends false
          ? never
          : Method<
              Receiver<One[0], Options>,
              Fitted<Args, Options, Option<Options, 'position'> extends number ? true : false>,
              Promise<Outcome<F, CallbackParameters<Last>, Options>>
            >
        : never
      : never
  : never;

/** Every signature of `F` under `Options`. */
export type Adapted<F, Options> =
  Signatures<F> extends infer List
    ? OverloadedOr<
        { [Index in keyof List]: AdaptedSignature<F, List[Index], Options> },
        WithoutCallback<F>
      >
    : never;

/** A ready-made form under `arity` and `context`, which are all that can change its type. */
export type AdaptedForm<Form, Options> = [Option<Options, 'arity'>] extends [Absent]
  ? [Option<Options, 'context'>] extends [Absent]
    ? Form
    : OmitThisParameter<Form>
  : Signatures<Form> extends infer List
    ? OverloadedOr<
        {
          [Index in keyof List]: List[Index] extends Signature
            ? Method<
                Receiver<List[Index][0], Options>,
                Fitted<List[Index][1], Options, true>,
                List[Index][2]
              >
            : never;
        },
        Form
      >
    : never;

/** The type of `promisifyWith(fn, options)`. */
export type PromisifiedWith<F, Options = {}> = F extends unknown
  ? [IsDescribed<Options>, [CustomForm<F>] extends [never] ? true : false] extends [false, false]
    ? AdaptedForm<CustomForm<F>, Options>
    : [IsDescribed<Options>, Option<Options, 'arity'> | Option<Options, 'context'>] extends [
          false,
          Absent,
        ]
      ? Promisified<F>
      : Adapted<F, Options>
  : never;

/** The calls of promisifyWith. The default of `Options` types the parameters of the `callback` option. */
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
