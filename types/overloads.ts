// Puts signatures together as one function type.
import type { IsAny, Several, Signature, Signatures, Tail } from './signatures';

/** Joins a list of function types into one overloaded function, passing over each `never`. */
type Overloaded<List> = List extends [infer First, ...infer Rest]
  ? ([First] extends [never] ? unknown : First) & Overloaded<Rest>
  : unknown;

/** `Overloaded<List>`, or `Otherwise` if no signature is left. */
export type OverloadedOr<List, Otherwise> =
  unknown extends Overloaded<List> ? Otherwise : Overloaded<List>;

/** A function type, with a `this` parameter only if there is one to keep. */
export type Method<This, Args, Result> = Args extends unknown[]
  ? unknown extends This
    ? (...args: Args) => Result
    : (this: This, ...args: Args) => Result
  : never;

/** A list without its `never` items. */
export type WithoutNever<List> = List extends [infer First, ...infer Rest]
  ? [First] extends [never]
    ? WithoutNever<Rest>
    : [First, ...WithoutNever<Rest>]
  : [];

/** One signature as a function type. */
export type Plain<One> = One extends Signature ? Method<One[0], One[1], One[2]> : never;

/** `call` and `apply` for one signature. The language's own see only a function's last. */
type Indirect<One> = One extends Signature
  ? {
      call(receiver: One[0], ...args: One[1]): One[2];
      apply(
        receiver: One[0],
        ...args: [] extends One[1] ? [args?: One[1]] : [args: One[1]]
      ): One[2];
    }
  : never;

/** The signature that is left once `Given` are bound, or `never` if they do not fit. */
type Bound<One, Given> = One extends Signature
  ? Given extends [infer First, ...infer Rest]
    ? One[1] extends []
      ? never
      : [First] extends [One[1][0]]
        ? Bound<[unknown, Tail<One[1]>, One[2]], Rest>
        : never
    : [unknown, One[1], One[2]]
  : never;

/** `bind`, for every signature that the arguments fit. */
export interface Binding<List extends Signature[]> {
  bind<Given extends Extract<Partial<List[number][1]>, unknown[]>>(
    receiver: unknown,
    ...given: Given
  ): Joined<WithoutNever<{ [Index in keyof List]: Bound<List[Index], Given> }>>;
}

/** `call`, `apply` and `bind` for these signatures, if there are several. */
type Indirection<List> =
  List extends Several<Signature>
    ? Binding<List> & Overloaded<{ [Index in keyof List]: Indirect<List[Index]> }>
    : unknown;

/** One of them for `F`. The language's own comes last, for a spread or a union of functions. */
type MethodOf<F, Name extends 'apply' | 'bind' | 'call'> = (Indirection<Signatures<F>> &
  Record<Name, CallableFunction[Name]>)[Name];

/** As members of an interface, they cost nothing until they are used. */
export interface Methods<F> {
  apply: MethodOf<F, 'apply'>;
  bind: MethodOf<F, 'bind'>;
  call: MethodOf<F, 'call'>;
}

/**
 * An overloaded function with those methods, under a name that keeps them out of a hover.
 * TypeScript 4.7 needs them first.
 */
export type Overloads<F> = Methods<F> & F;

/**
 * Whether `strictBindCallApply` is off. The language's methods then take anything, and give `any`.
 */
type MethodsAreLoose = IsAny<ReturnType<(() => 1)['call']>>;

/** `F`, whose signatures are `List`, with those methods if it needs them. */
export type WithMethods<F, List> = [List] extends [Several<Signature>]
  ? MethodsAreLoose extends true
    ? F
    : Overloads<F>
  : F;

/**
 * These signatures, passing over each `never`. The list can be long, and the compiler recurses far
 * only in tail position.
 */
export type Calls<List, Result = unknown> = List extends [infer First, ...infer Rest]
  ? Calls<Rest, Result & ([First] extends [never] ? unknown : Plain<First>)>
  : Result;

/** A function with these signatures, or `never` if there is none. */
export type Joined<List> = List extends [] ? never : WithMethods<Calls<List>, List>;
