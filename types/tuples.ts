// Arithmetic on parameter lists, for the `position` and `arity` options.
import type { NullsAreLoose } from './given';
import type { Tail } from './signatures';

/**
 * The first `Count` parameters and the rest. A missing one is `undefined`. An unknown `Count`
 * allows anything.
 */
export type SplitAt<
  List extends unknown[],
  Count extends number,
  Before extends unknown[] = [],
> = number extends Count
  ? [[], any[]]
  : Before['length'] extends Count
    ? [Before, List]
    : SplitAt<
        Extract<Tail<List>, unknown[]>,
        Count,
        [...Before, List extends [] ? undefined : List[0]]
      >;

/** Drops optional parameters until `Count` are left. It is `never` where that cannot be done. */
export type Cut<List, Count extends number, MayBeFewer, Whole = List> = List extends unknown[]
  ? number extends Count | List['length']
    ? List
    : Required<List>['length'] extends Count
      ? List extends Whole
        ? List
        : never
      : List extends []
        ? MayBeFewer extends true
          ? Whole
          : never
        : List extends [...infer Before, unknown?]
          ? Cut<Before, Count, MayBeFewer, Whole>
          : never
  : never;

/**
 * The parameters up to the last one that does not accept `undefined`. The first test has an answer
 * even where a type parameter would leave the others undecided.
 */
type Needed<List> = NullsAreLoose extends true
  ? []
  : List extends []
    ? []
    : List extends [...infer Before, infer Last]
      ? undefined extends Last
        ? Needed<Before>
        : List
      : List extends [...infer Before, unknown?]
        ? Needed<Before>
        : never;

/** What is left of a list after as many items as `Start` has. */
export type After<List, Start> = Start extends [unknown, ...infer Rest]
  ? After<Tail<List>, Rest>
  : List;

/**
 * Joins two lists, given as types that the compiler cannot see to be lists. They must be tested as
 * a pair: with a test for each, assigning one view to another is too deep for the compiler.
 */
export type Concatenated<Start, End> = [Start, End] extends [
  infer First extends unknown[],
  infer Second extends unknown[],
]
  ? [...First, ...Second]
  : never;

/**
 * Makes the last parameters optional for as long as they accept `undefined`, since padding supplies
 * it.
 */
export type Padded<List> = List extends unknown[]
  ? number extends List['length']
    ? List
    : Concatenated<Needed<List>, Partial<After<List, Needed<List>>>>
  : never;
