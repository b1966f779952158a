// Looks at the properties of a target. Nothing here runs a getter.
import { isFormKey } from '../../helpers/forms/tags';
import {
  create,
  getOwnPropertyDescriptor,
  getPrototypeOf,
  hasOwn,
  ownKeys,
} from '../../helpers/language/built-ins';
import { peek } from '../../helpers/language/peek';
import type { Callable } from '../../types/functions';

/** An object whose properties are read by key. */
export type Holder = Record<PropertyKey, unknown>;

export type Key = string | symbol;

/** A property of a target, own or inherited, as it is just now. */
export interface Member {
  key: Key;
  /** Where it was found. `language` is `Object.prototype` or `Function.prototype`. */
  origin: 'own' | 'inherited' | 'language';
  /** A `Proxy` or a host object may have a property, and no descriptor for it. */
  descriptor: PropertyDescriptor | undefined;
  /** The function that it holds. What a getter would give is not known. */
  method: Callable | undefined;
}

export function asFunction(value: unknown): Callable | undefined {
  return typeof value === 'function' ? (value as Callable) : undefined;
}

/** A revoked `Proxy` is a function that throws at any question, and so is no method. */
function asMethod(value: unknown): Callable | undefined {
  const fn = asFunction(value);
  try {
    if (fn) {
      getPrototypeOf(fn);
    }
    return fn;
  } catch {
    return undefined;
  }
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

/** The nearest of `start` and its prototypes that has a property. */
export function holderOf(start: object | null, key: Key): object | null {
  let holder = start;
  while (holder && !hasOwn(holder, key)) {
    holder = getPrototypeOf(holder) as object | null;
  }
  return holder;
}

/** Not `in`, since a `Proxy` that makes its methods on demand seldom has a `has` trap. */
export function hasMember(target: object, key: Key): boolean {
  return !!holderOf(target, key) || peek(target, [key]) !== undefined;
}

export function memberOf(target: object | null, key: Key): Member {
  const holder = holderOf(target, key);
  const descriptor = holder && getOwnPropertyDescriptor(holder, key);
  if (!holder || !descriptor) {
    const method = asMethod(peek(target, [key]));
    return { key, origin: 'inherited', descriptor: undefined, method };
  }
  return { key, origin: originOf(holder, target), descriptor, method: asMethod(descriptor.value) };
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

/** Returns a test that passes each key once. */
export function firstTimeOnly(): (key: Key) => boolean {
  const seen = create(null) as Record<Key, true | undefined>;
  return (key) => {
    const isNew = !seen[key];
    seen[key] = true;
    return isNew;
  };
}

/** Each member of `target`, own or inherited. A `Proxy` may not list the names in `include`. */
export function membersOf(target: object, include: readonly (string | RegExp)[] = []): Member[] {
  const isNew = firstTimeOnly();
  const members: Member[] = [];
  function add(key: Key): void {
    if (isNew(key) && !isLeftOut(target, key)) {
      members[members.length] = memberOf(target, key);
    }
  }

  let holder: object | null = target;
  while (holder) {
    for (const key of ownKeys(holder)) {
      add(key);
    }
    holder = getPrototypeOf(holder) as object | null;
  }
  for (const item of include) {
    if (typeof item === 'string') {
      add(item);
    }
  }
  return members;
}

/** It heeds only the descriptor's own field, as `Object.prototype` may have been given a `get`. */
export function getterOf(descriptor: PropertyDescriptor | undefined): Callable | undefined {
  return descriptor && hasOwn(descriptor, 'get') ? descriptor.get : undefined;
}

export function isAccessor(descriptor: PropertyDescriptor | undefined): boolean {
  return !!descriptor && (hasOwn(descriptor, 'get') || hasOwn(descriptor, 'set'));
}

/** Whether an own property can never be redefined, as a function's `prototype` cannot. */
export function isFixed(holder: object, key: Key): boolean {
  return getOwnPropertyDescriptor(holder, key)?.configurable === false;
}
