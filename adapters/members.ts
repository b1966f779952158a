// Lists the properties of a target.
import { isFormKey } from '../helpers/forms/tags';
import {
  create,
  getOwnPropertyDescriptor,
  getPrototypeOf,
  ownKeys,
} from '../helpers/language/built-ins';

export interface Member {
  key: string | symbol;
  /** A `Proxy` or a host object may have none to give. */
  descriptor: PropertyDescriptor | undefined;
  /** Where it was found. `language` is `Object.prototype` or `Function.prototype`. */
  origin: 'own' | 'inherited' | 'language';
}

/** Told by shape and not by identity, since a test runner may hand over objects from another realm. */
function isLanguagePrototype(holder: object): boolean {
  const parent: unknown = getPrototypeOf(holder);
  return typeof holder === 'function'
    ? typeof parent !== 'function' &&
        !!getOwnPropertyDescriptor(holder, 'apply') &&
        !getOwnPropertyDescriptor(holder, 'prototype')
    : parent === null && !!getOwnPropertyDescriptor(holder, 'isPrototypeOf');
}

/** These describe how a function itself is called, which differs for its view. */
function describesCalls(key: string | symbol): boolean {
  return key === 'arguments' || key === 'caller' || isFormKey(key);
}

/** Each key of `target`, own or inherited, once, and each method in `include` that it has but does not list. No getter runs. */
export function membersOf(target: object, include: readonly (string | RegExp)[] = []): Member[] {
  const seen = create(null) as Record<PropertyKey, true | undefined>;
  const members: Member[] = [];
  for (
    let holder: object | null = target;
    holder;
    holder = getPrototypeOf(holder) as object | null
  ) {
    const origin =
      holder === target ? 'own' : isLanguagePrototype(holder) ? 'language' : 'inherited';
    for (const key of ownKeys(holder)) {
      // On Node 0.8 and 0.10, setting `__proto__` changes the prototype of even this object.
      if (
        key !== '__proto__' &&
        !seen[key] &&
        !(typeof target === 'function' && describesCalls(key))
      ) {
        seen[key] = true;
        members[members.length] = {
          key,
          descriptor: getOwnPropertyDescriptor(holder, key),
          origin,
        };
      }
    }
  }
  for (const key of include) {
    if (
      typeof key === 'string' &&
      !seen[key] &&
      !describesCalls(key) &&
      typeof (target as Record<string, unknown>)[key] === 'function'
    ) {
      seen[key] = true;
      members[members.length] = { key, descriptor: undefined, origin: 'inherited' };
    }
  }
  return members;
}

/** The descriptor of a property, own or inherited. */
export function findDescriptor(
  target: object | null,
  name: PropertyKey,
): PropertyDescriptor | undefined {
  return target
    ? getOwnPropertyDescriptor(target, name) ||
        findDescriptor(getPrototypeOf(target) as object | null, name)
    : undefined;
}
