// The type of the view that promisifyAll returns. It follows the rules of selection.ts.
import type { AnyFunction, IsAny, Method, OverloadedOr, Signature, Signatures } from './signatures';
import type { Exactly, Option, PromisifyAllOptions } from './options';
import type { PromisifiedWith } from './promisify-with';

/** Methods that the language calls by itself. */
type ObjectMethod =
  | 'constructor' | 'hasOwnProperty' | 'isPrototypeOf' | 'propertyIsEnumerable' | 'toJSON' | 'toLocaleString'
  | 'toString' | 'valueOf';

/** The methods of an event emitter, if `Target` is one. */
type EmitterMethod<Target> = Target extends { on: unknown; emit: unknown }
  ? 'on' | 'once' | 'off' | 'emit' | 'eventNames' | 'listeners' | 'listenerCount'
    | `${'add' | 'remove' | 'prepend' | 'prependOnce'}Listener` | `${'raw' | 'removeAll' | 'getMax' | 'setMax'}Listeners`
  : never;

/** A class, or anything else that `new` works on. */
type Constructor = abstract new (...args: never) => unknown;

/** Whether a list has a name: `true`, `false`, or `boolean` where a RegExp or an unknown string decides. */
type Lists<List, Name> = List extends readonly (infer Item)[]
  ? Name extends (string extends Item ? never : Item)
    ? true
    : string extends Item ? boolean : [Extract<Item, RegExp>] extends [never] ? false : boolean
  : never;

/** Whether a member is left alone unless `include` has its very name. */
type IsReserved<Target, Name extends keyof Target> = Name extends ObjectMethod | EmitterMethod<Target>
  ? true
  : IsAny<Target[Name]> extends true ? false : Target[Name] extends Constructor ? true : false;

/** The opposite of a `true` or `false`. */
type Not<Answer> = Answer extends true ? false : true;

/** Whether a member is promisified: `true`, `false`, or `boolean` where only the running program can tell. */
type IsChosen<Target, Name extends keyof Target, Options> = Name extends string
  ? [Extract<Target[Name], AnyFunction>] extends [never]
    ? false
    : [Option<Options, 'include'>] extends [undefined]
      ? [IsReserved<Target, Name>, Name] extends [false, Uncapitalize<Name>]
        ? [Option<Options, 'exclude'>] extends [undefined]
          ? Name extends `${string}${'Sync' | 'Stream'}` ? false : true
          : Not<Lists<Option<Options, 'exclude'>, Name>>
        : false
      : [Lists<Option<Options, 'include'>, Name>, IsReserved<Target, Name>] extends [true, boolean] | [boolean, false]
        ? Lists<Option<Options, 'include'>, Name>
        : false
  : false;

/** A member's promise form. Methods run on the target, so the caller supplies no `this`. */
type Converted<Member, Options> = IsAny<Member> extends true
  ? any
  : Member extends AnyFunction ? PromisifiedWith<Member, Omit<Options, 'context'> & { context: object }> : Member;

/** The members of a view with no suffix. One that may or may not be promisified allows both calls. */
type InPlace<Target, Options> = {
  [Name in keyof Target]: IsChosen<Target, Name, Options> extends false
    ? Target[Name]
    : IsChosen<Target, Name, Options> extends true
      ? Converted<Target[Name], Options>
      : Converted<Target[Name], Options> & Target[Name];
};

/** The members of a view with a suffix: the target's, and a twin for each one that is chosen. */
type Beside<Target, Options, Suffix extends string> = { [Name in keyof Target]: Target[Name] } & {
  readonly [Name in keyof Target as IsChosen<Target, Name, Options> extends false ? never : `${Name & string}${Suffix}`]:
  Converted<Target[Name], Options>;
};

/** How a view is called, if its target is a function. */
type Main<Target, Options> = Target extends abstract new (...args: infer Args) => infer Instance
  ? new (...args: Args) => Instance
  : Target extends AnyFunction
    ? Option<Options, 'excludeMain'> extends true ? Unchanged<Target> : PromisifiedWith<Target, Options>
    : unknown;

/** The signatures of a function, without its properties. */
type Unchanged<F> = Signatures<F> extends infer List
  ? OverloadedOr<{
    [Index in keyof List]: List[Index] extends Signature ? Method<List[Index][0], List[Index][1], List[Index][2]> : never;
  }, never>
  : never;

/** The type of `promisifyAll(target, options)`. */
export type PromisifiedAll<Target, Options = {}> = IsAny<Target> extends true
  ? any
  : Main<Target, Options> &
    (Option<Options, 'suffix'> extends infer Suffix extends string ? Beside<Target, Options, Suffix> : InPlace<Target, Options>);

/** The calls of promisifyAll. */
export interface PromisifyAll {
  <Target extends object, const Options extends Exactly<Options, PromisifyAllOptions> = {}>(
    target: Target,
    options?: Options,
  ): PromisifiedAll<Target, Options>;
}
