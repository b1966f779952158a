// The type of what promisifyAll returns. It follows adapters/members/selection.ts.
import type { AnyFunction } from './functions';
import type { Absent, Exactly, IsGiven, Option } from './given';
import type { PromisifyAllOptions } from './options';
import type { Calls } from './overloads';
import type { IsDescribed, PromisifiedWith } from './promisify-with';
import type { CallbackParameters, IsAny, Signature, Signatures } from './signatures';

/** Methods that the language calls by itself. */
type ObjectMethod =
  | 'constructor'
  | 'hasOwnProperty'
  | 'isPrototypeOf'
  | 'propertyIsEnumerable'
  | 'toJSON'
  | 'toLocaleString'
  | 'toString'
  | 'valueOf';

/** The methods of an event emitter, if `Target` is one. */
type EmitterMethod<Target> = Target extends { on: unknown; emit: unknown }
  ? | 'on'
    | 'once'
    | 'off'
    | 'emit'
    | 'eventNames'
    | 'listeners'
    | 'listenerCount'
    | `${'add' | 'remove' | 'prepend' | 'prependOnce'}Listener`
    | `${'raw' | 'removeAll' | 'getMax' | 'setMax'}Listeners`
  : never;

/** The methods of an `EventTarget`, if `Target` is one. */
type EventTargetMethod<Target> = Target extends {
  addEventListener: unknown;
  dispatchEvent: unknown;
}
  ? 'addEventListener' | 'removeEventListener' | 'dispatchEvent'
  : never;

/** A class, or anything else that `new` works on. */
type Constructor = abstract new (...args: never) => unknown;

/**
 * Whether a list has a name: `true`, `false`, or `boolean` where a RegExp or an unknown string
 * decides.
 */
type Lists<List, Name> = List extends readonly (infer Item)[]
  ? Name extends (string extends Item ? never : Item)
    ? true
    : string extends Item
      ? boolean
      : [Extract<Item, RegExp>] extends [never]
        ? false
        : boolean
  : never;

/** Whether a member is left alone unless `include` has its very name. */
type IsReserved<Target, Name extends keyof Target> = Name extends
  ObjectMethod | EmitterMethod<Target> | EventTargetMethod<Target>
  ? true
  : IsAny<Target[Name]> extends true
    ? false
    : Target[Name] extends Constructor
      ? true
      : false;

/** Whether `include` has a name, as `Lists` answers. It is `'all'` for a bare `suffix`. */
type IsListed<Name, Options> =
  IsGiven<Options, 'include'> extends true
    ? Lists<Option<Options, 'include'>, Name>
    : IsGiven<Options, 'suffix'> extends true
      ? 'all'
      : boolean;

/** Whether `exclude` has a name. */
type IsExcluded<Name, Options> =
  IsGiven<Options, 'exclude'> extends true ? Lists<Option<Options, 'exclude'>, Name> : false;

/** The very name in `include` wins over all else. */
type Narrowed<Listed, Reserved, Excluded> = [Listed] extends [true]
  ? true
  : [Reserved] extends [false]
    ? Excluded extends true
      ? false
      : Listed extends false
        ? false
        : true
    : false;

/**
 * Whether a member is promisified: `true`, `false`, or `boolean` where only the running program can
 * tell.
 */
type IsChosen<Target, Name extends keyof Target, Options> = Name extends string
  ? [Extract<Target[Name], AnyFunction>] extends [never]
    ? false
    : Narrowed<IsListed<Name, Options>, IsReserved<Target, Name>, IsExcluded<Name, Options>>
  : false;

/** A member's promise form. Methods run on the target, so the caller supplies no `this`. */
type Converted<Member, Options> =
  IsAny<Member> extends true
    ? any
    : Member extends AnyFunction
      ? PromisifiedWith<Member, Omit<Options, 'context'> & { context: object }>
      : Member;

/** The type of each parameter of `F`. */
type AnyParameter<F> =
  Signatures<F> extends (infer One extends Signature)[] ? One[1][number] : never;

/**
 * A member that a RegExp may or may not match allows both calls. One with no place for a callback
 * would never answer if it matched, so its own call comes first.
 */
type EitherWay<Member, Options> = [
  IsDescribed<Options>,
  CallbackParameters<AnyParameter<Member>>,
] extends [false, never]
  ? Member & Converted<Member, Options>
  : Converted<Member, Options> & Member;

/** The members of a view with no suffix. */
export type Replaced<Target, Options> = {
  [Name in keyof Target]: IsChosen<Target, Name, Options> extends false
    ? Target[Name]
    : IsChosen<Target, Name, Options> extends true
      ? Converted<Target[Name], Options>
      : EitherWay<Target[Name], Options>;
};

/**
 * The members of a view with a suffix, besides the twins. A library's declarations name this type,
 * where they would otherwise list every member.
 */
export type Kept<Target> = { [Name in keyof Target]: Target[Name] };

/** A twin for each member that is chosen. */
export type Twins<Target, Options, Suffix extends string> = {
  readonly [
    Name in keyof Target as IsChosen<Target, Name, Options> extends false
      ? never
      : `${Name & string}${Suffix}`
  ]: Converted<Target[Name], Options>;
};

/** How a view is called, if its target is a function. */
export type Main<Target, Options> = Target extends abstract new (
  ...args: infer Args
) => infer Instance
  ? new (...args: Args) => Instance
  : Target extends AnyFunction
    ? Option<Options, 'excludeMain'> extends true
      ? Calls<Signatures<Target>>
      : PromisifiedWith<Target, Options>
    : unknown;

/** The type of `promisifyAll(target, options)`. */
export type PromisifiedAll<Target, Options> =
  IsAny<Target> extends true
    ? any
    : Option<Options, 'suffix'> extends infer Suffix extends string
      ? Option<Options, 'inPlace'> extends true
        ? Target & Twins<Target, Options, Suffix>
        : Main<Target, Options> & Kept<Target> & Twins<Target, Options, Suffix>
      : Main<Target, Options> & Replaced<Target, Options>;

/** Makes options that name no method a compile error which says so. */
type Naming<Options> = [Options[keyof Options & ('suffix' | 'include')]] extends [Absent]
  ? { suffix: "Give 'suffix' or 'include', to name the methods that take a callback" }
  : unknown;

/** The call of promisifyAll. */
export interface PromisifyAll {
  <
    Target extends object,
    const Options extends Exactly<Options, PromisifyAllOptions> & Naming<Options> =
      PromisifyAllOptions,
  >(
    target: Target,
    options: Options,
  ): PromisifiedAll<Target, Options>;
}
