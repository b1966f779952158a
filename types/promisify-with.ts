// The adapters' options, and the types that follow from them.
import type { Callback, Callbackified } from './callbackify';
import type {
  AnyFunction, CallbackParameters, CustomForm, FirstValue, IsAny, Method, Named, OverloadedOr, Promisified, Resolved,
  Signature, Signatures, SplitLast, Tail, WithoutCallback,
} from './promisify';
import type { Cut, Padded, SplitAt } from './tuples';

/** How a function reports its outcome. */
export type Style = 'error-first' | 'result-first' | 'success-failure' | 'sync';

export interface PromisifyWithOptions {
  /** How the function reports its outcome. Default: `'error-first'`. */
  style?: Style | undefined;
  /** `true` resolves all of the callback's values as an array. Names resolve them as an object. */
  multiArgs?: boolean | readonly string[] | undefined;
  /** The callback's index among the arguments. Default: last. */
  position?: number | undefined;
  /** Pass exactly this many arguments besides the callback, padded or cut. */
  arity?: number | undefined;
  /** A fixed `this`. */
  context?: unknown;
  /** The promise constructor to use. */
  Promise?: (new (executor: (resolve: (value: any) => void, reject: (reason: any) => void) => void) => { then: AnyFunction }) | undefined;
}

export interface PromisifyAllOptions extends PromisifyWithOptions {
  /** Promisify only these methods. */
  include?: readonly (string | RegExp)[] | undefined;
  /** Promisify all but these methods. Default: names that end in `Sync` or `Stream`. */
  exclude?: readonly (string | RegExp)[] | undefined;
  /** For a function target: calling the view calls it unchanged. */
  excludeMain?: boolean | undefined;
  /** Keep each method, and add its promise form beside it under the name with this ending. */
  suffix?: string | undefined;
}

export interface FromPromiseOptions {
  /** Only the argument at this index can be the callback. */
  arity?: number | undefined;
}

/** The known options, with any other that is given made a compile error. */
export type Exactly<Given, Known> = Known & { [Name in Exclude<keyof Given, keyof Known>]: never };

/** The value of an option that is certainly given, or else `undefined`. */
export type Option<Options, Name extends string> = Options extends Record<Name, infer Value> ? Value : undefined;

/** Whether the options describe the callback, so that no ready-made form applies. */
type IsDescribed<Options> =
  [Option<Options, 'style'> | Option<Options, 'multiArgs'> | Option<Options, 'position'>] extends [undefined] ? false : true;

/** The `this` that a caller must supply: none, if `context` fixes it. */
type Receiver<This, Options> = [Option<Options, 'context'>] extends [undefined] ? This : unknown;

/** What a callback's values resolve to under `multiArgs`. */
type Collected<Values, MultiArgs> = MultiArgs extends true
  ? Values
  : MultiArgs extends readonly string[] ? Named<MultiArgs, Values> : FirstValue<Values>;

/** What the wrapper of `F` resolves, given the parameters of its callback. */
type Outcome<F, Parameters, Options> = IsDescribed<Options> extends false
  ? Resolved<F, Tail<Parameters>>
  : Option<Options, 'style'> extends 'result-first' | 'success-failure'
    ? Collected<Parameters, Option<Options, 'multiArgs'>>
    : Collected<Tail<Parameters>, Option<Options, 'multiArgs'>>;

/** Splits parameters into the caller's arguments and the callback, which is the first of a pair. */
type SplitCallback<Parameters extends unknown[], Position, IsPair> = Position extends number
  ? SplitAt<Parameters, Position> extends [infer Before extends unknown[], infer Rest extends unknown[]]
    ? Rest extends []
      ? never
      : [Padded<[...Before, ...Extract<IsPair extends true ? Tail<Tail<Rest>> : Tail<Rest>, unknown[]>]>, Rest[0]]
    : never
  : IsPair extends true
    ? SplitLast<Parameters> extends infer Split
      ? Split extends [infer Before extends unknown[], unknown] ? SplitLast<Before> : never
      : never
    : SplitLast<Parameters>;

/** The arguments under `arity`. With `MayBeFewer`, a function that takes fewer than that is still served. */
type Fitted<Args, Options, MayBeFewer> = Option<Options, 'arity'> extends infer Arity extends number
  ? Padded<Cut<Args, Arity, MayBeFewer>>
  : Args;

/** One signature of `F` under `Options`, or `never` if it does not have the shape that they describe. */
type AdaptedSignature<F, One, Options> = One extends Signature
  ? Option<Options, 'style'> extends 'sync'
    ? Method<Receiver<One[0], Options>, Fitted<One[1], Options, true>, Promise<Awaited<One[2]>>>
    : SplitCallback<One[1], Option<Options, 'position'>, Option<Options, 'style'> extends 'success-failure' ? true : false> extends infer Split
      ? Split extends [infer Args, infer Last]
        ? [CallbackParameters<Last>] extends [never]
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
type Adapted<F, Options> = Signatures<F> extends infer List
  ? OverloadedOr<{ [Index in keyof List]: AdaptedSignature<F, List[Index], Options> }, WithoutCallback<F>>
  : never;

/** A ready-made form under `arity` and `context`, which are all that can change its type. */
type AdaptedForm<Form, Options> = [Option<Options, 'arity'>] extends [undefined]
  ? [Option<Options, 'context'>] extends [undefined] ? Form : OmitThisParameter<Form>
  : Signatures<Form> extends infer List
    ? OverloadedOr<{
      [Index in keyof List]: List[Index] extends Signature
        ? Method<Receiver<List[Index][0], Options>, Fitted<List[Index][1], Options, true>, List[Index][2]>
        : never;
    }, Form>
    : never;

/** The type of `promisifyWith(fn, options)`. */
export type PromisifiedWith<F, Options = {}> = F extends unknown
  ? [IsDescribed<Options>, [CustomForm<F>] extends [never] ? true : false] extends [false, false]
    ? AdaptedForm<CustomForm<F>, Options>
    : Adapted<F, Options>
  : never;

/** One signature with its callback made required, or `never` if it does not end in one. */
type CallbackSignature<One> = One extends Signature
  ? SplitLast<One[1]> extends [infer Args extends unknown[], infer Last]
    ? [CallbackParameters<Last>] extends [never]
      ? never
      : Method<One[0], [...args: Args, callback: IsAny<Last> extends true ? AnyFunction : Extract<Last, AnyFunction>], One[2]>
    : never
  : never;

/** The type of `fromCallback(fn)`: the calls with a callback, then those without. */
export type FromCallback<F> = Signatures<F> extends infer List
  ? OverloadedOr<{ [Index in keyof List]: CallbackSignature<List[Index]> }, unknown> & Promisified<F>
  : never;

/** One promise-returning signature with a callback at index `Arity`. */
type CallbackAt<One, Arity extends number> = One extends Signature
  ? SplitAt<One[1], Arity> extends [infer Before extends unknown[], unknown]
    ? Method<One[0], [...args: Before, callback: Callback<Awaited<One[2]>>], void>
    : never
  : never;

/** The type of `fromPromise(fn, options)`: the calls with a callback, then those without. */
export type FromPromise<F, Options = {}> = Option<Options, 'arity'> extends infer Arity extends number
  ? Signatures<F> extends infer List
    ? OverloadedOr<{ [Index in keyof List]: CallbackAt<List[Index], Arity> }, unknown> & F
    : never
  : Callbackified<F> & F;
