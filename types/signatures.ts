// Takes function types apart.
import type { AnyFunction } from './functions';

/** Whether `T` is `any`. */
export type IsAny<T> = 0 extends 1 & T ? true : false;

/** Whether two types are the very same. */
export type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** One call signature, taken apart. */
export type Signature = [self: unknown, parameters: unknown[], returned: unknown];

/** Parameters that end in neither an optional one nor a rest. */
export type FixedEnd = [] | [...unknown[], unknown];

/** A list of two items or more. */
export type Several<Item = unknown> = [Item, Item, ...Item[]];

/** Whether a signature has a `this` parameter that matters. */
export type NeedsThis<One extends Signature> = unknown extends One[0] ? false : true;

/**
 * The last 16 signatures of `F`, in order. Unused places repeat the first, or are `Blank` before
 * TypeScript 5.3.
 */
type PaddedSignatures<F> = F extends
  | AnyFunction
  | {
      (this: infer T1, ...args: infer P1): infer R1;
      (this: infer T2, ...args: infer P2): infer R2;
      (this: infer T3, ...args: infer P3): infer R3;
      (this: infer T4, ...args: infer P4): infer R4;
      (this: infer T5, ...args: infer P5): infer R5;
      (this: infer T6, ...args: infer P6): infer R6;
      (this: infer T7, ...args: infer P7): infer R7;
      (this: infer T8, ...args: infer P8): infer R8;
      (this: infer T9, ...args: infer P9): infer R9;
      (this: infer T10, ...args: infer P10): infer R10;
      (this: infer T11, ...args: infer P11): infer R11;
      (this: infer T12, ...args: infer P12): infer R12;
      (this: infer T13, ...args: infer P13): infer R13;
      (this: infer T14, ...args: infer P14): infer R14;
      (this: infer T15, ...args: infer P15): infer R15;
      (this: infer T16, ...args: infer P16): infer R16;
    }
  ? [
      [T1, P1, R1],
      [T2, P2, R2],
      [T3, P3, R3],
      [T4, P4, R4],
      [T5, P5, R5],
      [T6, P6, R6],
      [T7, P7, R7],
      [T8, P8, R8],
      [T9, P9, R9],
      [T10, P10, R10],
      [T11, P11, R11],
      [T12, P12, R12],
      [T13, P13, R13],
      [T14, P14, R14],
      [T15, P15, R15],
      [T16, P16, R16],
    ]
  : never;

/** A place for which no signature was inferred. */
type Blank = [unknown, unknown[], unknown];

/** Drops the unused places at the start of a list. */
type WithoutPadding<List> = List extends [infer First, infer Second, ...infer Rest]
  ? true extends Same<First, Second> | Same<First, Blank>
    ? WithoutPadding<[Second, ...Rest]>
    : List
  : List;

/**
 * Most functions have one or two signatures. Repeats in four places show that, at a fraction of the
 * cost of 16.
 */
type AllSignatures<F> = F extends
  | AnyFunction
  | {
      (this: infer T1, ...args: infer P1): infer R1;
      (this: infer T2, ...args: infer P2): infer R2;
      (this: infer T3, ...args: infer P3): infer R3;
      (this: infer T4, ...args: infer P4): infer R4;
    }
  ? // The first place is like the last, so there is one signature.
    Same<[T1, P1, R1, P2, P3], [T4, P4, R4, P4, P4]> extends true
    ? [[T4, P4, R4]]
    : WithoutPadding<
        // The first three places are alike, so there are two.
        Same<[T1, P1, R1, T2, P2, R2], [T3, P3, R3, T3, P3, R3]> extends true
          ? [[T3, P3, R3], [T4, P4, R4]]
          : PaddedSignatures<F>
      >
  : never;

/** Whether `F` says how it is called, as `any` and a bare `Function` do not. */
type DeclaresCalls<F> =
  IsAny<F> extends true ? false : [F] extends [(...args: never) => unknown] ? true : false;

/** The signatures of `F`, in order. A bare `Function` has one, which takes anything. */
export type Signatures<F> =
  DeclaresCalls<F> extends true ? AllSignatures<F> : [[unknown, any[], any]];

/** The parameters of a callback, or `never` if `T` is no callback. */
export type CallbackParameters<T> =
  IsAny<T> extends true
    ? any[]
    : T extends (...args: infer Parameters) => unknown
      ? Parameters
      : T extends AnyFunction
        ? unknown[]
        : never;

/**
 * Splits parameters into those before the last, and the last. A final rest parameter is in both.
 */
export type SplitLast<Parameters extends unknown[]> = Parameters extends [
  ...infer Before,
  infer Last,
]
  ? [Before, Last]
  : Parameters extends []
    ? never
    : number extends Parameters['length']
      ? [Parameters, RestItem<Parameters>]
      : Parameters extends [...infer Before, (infer Last)?]
        ? [Before, Last]
        : never;

/** The item type of a final rest parameter. An `unknown` one may well be a callback. */
type RestItem<Parameters extends unknown[]> = unknown extends Parameters[999]
  ? IsAny<Parameters[999]> extends true
    ? any
    : AnyFunction
  : Parameters[999];

/** A list without its first item. */
export type Tail<List> = List extends []
  ? []
  : List extends [unknown?, ...infer Rest]
    ? Rest
    : never;

/** The first of a callback's values, or `void` if it has none. */
export type FirstValue<Values> = Values extends []
  ? void
  : Values extends unknown[]
    ? Values[0]
    : never;

/** Whether `strictFunctionTypes` is off. A generic function then accepts its plain signature. */
type IsBivariant = ((value: 1) => void) extends (value: 1 | 2) => void ? true : false;

/**
 * Whether assignability cannot show that `F` is generic, but identity can: `F` has no properties.
 */
type NeedsIdentity<F> = IsBivariant extends true
  ? [keyof F] extends [never]
    ? true
    : false
  : false;

/**
 * Whether `F`, which has the one signature `One`, is generic: it is then more than that signature
 * says.
 */
export type IsGeneric<F, One extends Signature> =
  NeedsIdentity<F> extends true
    ? Same<F, (...args: One[1]) => One[2]> extends true
      ? false
      : true
    : ((...args: One[1]) => One[2]) & Pick<F, keyof F> extends F
      ? false
      : true;
