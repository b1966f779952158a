// The type of what promisifyAll returns. It follows adapters/members/selection.ts.
import type { AnyFunction } from './functions';
import type { Exactly, IsGiven, Option } from './given';
import type { PromisifyAllOptions } from './options';
import type { Calls } from './overloads';
import type { IsTagged } from './promisify';
import type { AdaptedForm, IsDescribed, PromisifiedWith } from './promisify-with';
import type { IsAny, Signature, Signatures } from './signatures';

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

/** The opposite of a `true` or `false`. */
type Not<Answer> = Answer extends true ? false : true;

/** Whether `include` chooses a member. Only its very name reaches one that is reserved. */
type IsIncluded<Listed, Reserved> = [Listed] extends [true]
  ? Listed
  : [Reserved] extends [false]
    ? Listed
    : false;

/** Whether `exclude`, or its default, has a name. */
type IsExcluded<Name, Options> =
  IsGiven<Options, 'exclude'> extends true
    ? Lists<Option<Options, 'exclude'>, Name>
    : Name extends `${string}Stream`
      ? true
      : false;

/** Whether a method is chosen with no `include`, which alone reaches `Get` and `getSync`. */
type IsChosenByDefault<Name extends string, Reserved, Options> = [Reserved] extends [false]
  ? Name extends Exclude<Uncapitalize<Name>, `${string}Sync`>
    ? Not<IsExcluded<Name, Options>>
    : false
  : false;

/**
 * Whether a member is promisified: `true`, `false`, or `boolean` where only the running program can
 * tell.
 */
type IsChosen<Target, Name extends keyof Target, Options> = Name extends string
  ? [Extract<Target[Name], AnyFunction>] extends [never]
    ? false
    : IsGiven<Options, 'include'> extends true
      ? IsIncluded<Lists<Option<Options, 'include'>, Name>, IsReserved<Target, Name>>
      : IsChosenByDefault<Name, IsReserved<Target, Name>, Options>
  : false;

/** @ts-ignore It is `any` where the user's `lib` has no generators. */
type SyncSteps = Generator<any, any, any>;
/** @ts-ignore The same. */
type AsyncSteps = AsyncGenerator<any, any, any>;

/** `T`, if the user's `lib` has it. */
type IfKnown<T> = [unknown] extends [T] ? never : T;

/** What `async` functions and generators return. */
type OwnResult = Promise<any> | IfKnown<SyncSteps> | IfKnown<AsyncSteps>;

/** Those of `Made` that a function may return if it is declared to return `Result`. */
type Fitting<Made, Result> = Made extends Result ? Made : never;

/** For each member of `Result`, whether an `async` function or a generator may be declared so. */
type MayBeOwn<Result> = Result extends unknown
  ? {} extends Result
    ? false
    : [Fitting<OwnResult, Result>] extends [never]
      ? false
      : true
  : never;

/** All that the signatures of `F` return. */
type Returned<F> = Signatures<F> extends (infer One extends Signature)[] ? One[2] : never;

/** The calls of `F` itself, if it may be its own form and does not return `Unless`. */
type OwnCalls<F, Options, Unless = never> = true extends
  IsDescribed<Options> | IsTagged<F> | IsAny<Returned<F>>
  ? unknown
  : [Returned<F>] extends [Unless]
    ? unknown
    : [MayBeOwn<Returned<F>>] extends [true]
      ? AdaptedForm<F, Options>
      : unknown;

/**
 * No type says whether a function is `async`, so one that may be allows both calls. Its own come
 * first, unless it promises no value: then its callback has more to tell.
 */
type EitherCall<F, Options> = F extends unknown
  ? OwnCalls<F, Options, PromiseLike<void>> & PromisifiedWith<F, Options> & OwnCalls<F, Options>
  : never;

/** A member's promise form. Methods run on the target, so the caller supplies no `this`. */
type Converted<Member, Options> =
  IsAny<Member> extends true
    ? any
    : Member extends AnyFunction
      ? EitherCall<Member, Omit<Options, 'context'> & { context: object }>
      : Member;

/**
 * The members of a view with no suffix. One that may or may not be promisified allows both calls.
 */
export type Replaced<Target, Options> = {
  [Name in keyof Target]: IsChosen<Target, Name, Options> extends false
    ? Target[Name]
    : IsChosen<Target, Name, Options> extends true
      ? Converted<Target[Name], Options>
      : Converted<Target[Name], Options> & Target[Name];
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
      : EitherCall<Target, Options>
    : unknown;

/** The type of `promisifyAll(target, options)`. */
export type PromisifiedAll<Target, Options = {}> =
  IsAny<Target> extends true
    ? any
    : Option<Options, 'suffix'> extends infer Suffix extends string
      ? Option<Options, 'inPlace'> extends true
        ? Target & Twins<Target, Options, Suffix>
        : Main<Target, Options> & Kept<Target> & Twins<Target, Options, Suffix>
      : Main<Target, Options> & Replaced<Target, Options>;

/** The calls of promisifyAll. */
export interface PromisifyAll {
  <Target extends object>(target: Target): PromisifiedAll<Target>;
  <
    Target extends object,
    const Options extends Exactly<Options, PromisifyAllOptions> = PromisifyAllOptions,
  >(
    target: Target,
    options?: Options,
  ): PromisifiedAll<Target, Options>;
}
