// The types that promisify infers.
import type { CustomKey, NamesKey } from './keys';
import type {
  AnyFunction, CallbackParameters, FirstValue, IsAny, Method, OverloadedOr, Signature, Signatures, SplitLast, Tail,
} from './signatures';

/** A callback's values as an object under `Names`. */
export type Named<Names, Values, Result = unknown> = Names extends readonly [infer Name extends string, ...infer Rest]
  ? Named<Rest, Tail<Values>, Result & Record<Name, Values extends [] ? undefined : FirstValue<Values>>>
  : Names extends readonly []
    ? { [Key in keyof Result]: Result[Key] }
    : Record<string, Values extends unknown[] ? Values[number] : never>;

/** What promisify resolves for a callback's values: names apply only to more than one. */
export type Resolved<F, Values> = F extends Record<NamesKey, infer Names>
  ? Values extends [unknown, unknown, ...unknown[]]
    ? Named<Names, Values>
    : Values extends [unknown?]
      ? FirstValue<Values>
      : Named<Names, Values> | FirstValue<Values>
  : FirstValue<Values>;

/** One signature of `F`, promisified, or `never` if it does not end in a callback. */
type PromisifiedSignature<F, One> = One extends Signature
  ? SplitLast<One[1]> extends infer Split
    ? Split extends [infer Args, infer Last]
      ? [CallbackParameters<Last>] extends [never]
        ? never
        : Method<One[0], Args, Promise<Resolved<F, Tail<CallbackParameters<Last>>>>>
      : never
    : never
  : never;

/** The type for an original that declares no callback: it is promisified already, or its result is unknown. */
export type WithoutCallback<F> = F extends (...args: never) => PromiseLike<unknown>
  ? F
  : F extends (...args: infer Args) => unknown
    ? (...args: Args) => Promise<unknown>
    : never;

/** The promise form that is declared for `F`, by its tag or by @types/node, or else `never`. */
export type CustomForm<F> = IsAny<F> extends true
  ? never
  : F extends Record<CustomKey, infer Form extends AnyFunction>
    ? Form
    : F extends { __promisify__: infer Form }
      ? Form
      : never;

/** The type of `promisify(original)`. */
export type Promisified<F> = F extends unknown
  ? [CustomForm<F>] extends [never]
    ? Signatures<F> extends infer List
      ? OverloadedOr<{ [Index in keyof List]: PromisifiedSignature<F, List[Index]> }, WithoutCallback<F>>
      : never
    : CustomForm<F>
  : never;

/** The calls of promisify. */
export interface Promisify {
  <Original extends AnyFunction>(original: Original): Promisified<Original>;
}
