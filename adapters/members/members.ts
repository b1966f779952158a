// Lists the properties of a target.
import { isFormKey } from '../../helpers/forms/tags';
import {
  create,
  functionPrototype,
  getOwnPropertyDescriptor,
  getPrototypeOf,
  hasOwn,
  ownKeys,
} from '../../helpers/language/built-ins';
import type { Callable } from '../../types/functions';
import { givesOwnResult } from './function-kinds';
import { isTwin } from './twin-mark';

/** An object whose properties are read by key. */
export type Holder = Record<PropertyKey, unknown>;

export type Key = string | symbol;

/** What decides how a member's function is converted. It holds none of the target's values. */
export interface Traits {
  key: Key;
  /** Where it was found. `language` is `Object.prototype` or `Function.prototype`. */
  origin: 'own' | 'inherited' | 'language';
  isTwin: boolean;
  /** Whether it holds an `async` function or a generator. */
  givesOwnResult: boolean;
}

export interface Member extends Traits {
  /** A `Proxy` or a host object may have none to give. */
  descriptor: PropertyDescriptor | undefined;
}

function makeMember(key: Key, origin: Member['origin'], descriptor?: PropertyDescriptor): Member {
  const member = { key, origin, isTwin: false, givesOwnResult: false, descriptor };
  const fn = asFunction(descriptor?.value);
  try {
    member.isTwin = isTwin(descriptor, key);
    // Nothing is read from a usual function: it may be a `Proxy` that loads a module when asked.
    const isUnusual = !!fn && getPrototypeOf(fn) !== functionPrototype;
    member.givesOwnResult = isUnusual && givesOwnResult(fn);
  } catch {
    // It is a `Proxy` that refuses, such as a revoked one. The other members still work.
  }
  return member;
}

export function traitsOf({ key, origin, isTwin, givesOwnResult }: Member): Traits {
  return { key, origin, isTwin, givesOwnResult };
}

/** Told by shape and not by identity, since a test runner's objects may be of another realm. */
function isLanguagePrototype(holder: object): boolean {
  const parent: unknown = getPrototypeOf(holder);
  if (typeof holder !== 'function') {
    return parent === null && hasOwn(holder, 'isPrototypeOf');
  }
  const isLastFunction = typeof parent !== 'function';
  return isLastFunction && hasOwn(holder, 'apply') && !hasOwn(holder, 'prototype');
}

function originOf(holder: object, target: object | null): Member['origin'] {
  if (holder === target) {
    return 'own';
  }
  return isLanguagePrototype(holder) ? 'language' : 'inherited';
}

/** These describe how a function itself is called, which differs for its view. */
function describesCalls(key: Key): boolean {
  return key === 'arguments' || key === 'caller' || isFormKey(key);
}

/** Whether a key is no member: it means for a view what it does for any object or function. */
export function isLeftOut(target: object, key: Key): boolean {
  // On Node 0.8 and 0.10, setting `__proto__` changes the prototype of any object.
  if (key === '__proto__') {
    return true;
  }
  return typeof target === 'function' && describesCalls(key);
}

export function hasMethod(target: object, name: string): boolean {
  return !describesCalls(name) && typeof (target as Holder)[name] === 'function';
}

/**
 * Each key of `target`, own or inherited, once, and each method in `include` that it has but does
 * not list. No getter runs.
 */
export function membersOf(target: object, include: readonly (string | RegExp)[] = []): Member[] {
  const seen = create(null) as Record<PropertyKey, true | undefined>;
  const members: Member[] = [];
  function add(member: Member): void {
    seen[member.key] = true;
    members[members.length] = member;
  }

  let holder: object | null = target;
  while (holder) {
    const origin = originOf(holder, target);
    for (const key of ownKeys(holder)) {
      if (!seen[key] && !isLeftOut(target, key)) {
        add(makeMember(key, origin, getOwnPropertyDescriptor(holder, key)));
      }
    }
    holder = getPrototypeOf(holder) as object | null;
  }

  for (const key of include) {
    const isUnlistedName = typeof key === 'string' && !seen[key];
    if (isUnlistedName && hasMethod(target, key)) {
      add(makeMember(key, 'inherited'));
    }
  }
  return members;
}

/** The nearest of `start` and its prototypes that has a property. */
export function holderOf(start: object | null, key: PropertyKey): object | null {
  let holder = start;
  while (holder && !hasOwn(holder, key)) {
    holder = getPrototypeOf(holder) as object | null;
  }
  return holder;
}

/** The descriptor of a property, own or inherited. */
export function findDescriptor(
  target: object | null,
  key: PropertyKey,
): PropertyDescriptor | undefined {
  const holder = holderOf(target, key);
  return holder ? getOwnPropertyDescriptor(holder, key) : undefined;
}

/** One member, as it is just now. No getter runs. */
export function memberOf(target: object | null, key: Key): Member {
  const holder = holderOf(target, key);
  if (!holder) {
    return makeMember(key, 'inherited');
  }
  return makeMember(key, originOf(holder, target), getOwnPropertyDescriptor(holder, key));
}

/** The function that a member is known to hold, with no getter run. */
export function methodOf({ descriptor }: Member): Callable | undefined {
  return asFunction(descriptor?.value);
}

export function asFunction(value: unknown): Callable | undefined {
  return typeof value === 'function' ? (value as Callable) : undefined;
}

export function isAccessor(descriptor: PropertyDescriptor | undefined): boolean {
  return !!descriptor && (hasOwn(descriptor, 'get') || hasOwn(descriptor, 'set'));
}

/** Whether an own property can never be redefined, as a function's `prototype` cannot. */
export function isFixed(holder: object, key: Key): boolean {
  return getOwnPropertyDescriptor(holder, key)?.configurable === false;
}
