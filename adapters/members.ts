// Lists the properties of a target.
import { isFormKey } from '../helpers/forms/tags';
import {
  create,
  getOwnPropertyDescriptor,
  getPrototypeOf,
  hasOwn,
  ownKeys,
} from '../helpers/language/built-ins';

/** An object whose properties are read by key. */
export type Holder = Record<PropertyKey, unknown>;

export interface Member {
  key: string | symbol;
  /** A `Proxy` or a host object may have none to give. */
  descriptor: PropertyDescriptor | undefined;
  /** Where it was found. `language` is `Object.prototype` or `Function.prototype`. */
  origin: 'own' | 'inherited' | 'language';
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

function originOf(holder: object, target: object): Member['origin'] {
  if (holder === target) {
    return 'own';
  }
  return isLanguagePrototype(holder) ? 'language' : 'inherited';
}

/** These describe how a function itself is called, which differs for its view. */
function describesCalls(key: string | symbol): boolean {
  return key === 'arguments' || key === 'caller' || isFormKey(key);
}

function isLeftOut(target: object, key: string | symbol): boolean {
  // On Node 0.8 and 0.10, setting `__proto__` changes the prototype of any object.
  if (key === '__proto__') {
    return true;
  }
  return typeof target === 'function' && describesCalls(key);
}

function hasMethod(target: object, name: string): boolean {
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
        add({ key, descriptor: getOwnPropertyDescriptor(holder, key), origin });
      }
    }
    holder = getPrototypeOf(holder) as object | null;
  }

  for (const key of include) {
    const isUnlistedName = typeof key === 'string' && !seen[key];
    if (isUnlistedName && hasMethod(target, key)) {
      add({ key, descriptor: undefined, origin: 'inherited' });
    }
  }
  return members;
}

/** The descriptor of a property, own or inherited. */
export function findDescriptor(
  target: object | null,
  name: PropertyKey,
): PropertyDescriptor | undefined {
  if (!target) {
    return undefined;
  }
  const own = getOwnPropertyDescriptor(target, name);
  return own || findDescriptor(getPrototypeOf(target) as object | null, name);
}
