// Decides which of a target's methods are promisified.
import { registered } from '../helpers/host/promisify';
import {
  create,
  getOwnPropertyDescriptor,
  getPrototypeOf,
  isFrozen,
  ownKeys,
  sourceText,
} from '../helpers/language/built-ins';
import { defineHidden } from '../helpers/language/mirror';
import type { Callable } from '../types/functions';
import { type Member, membersOf } from './members';
import type { Settings } from './options';

/** `named`: whatever function it holds. `matched`: unless it holds a class. */
export type Choice = 'named' | 'matched' | 'passed-over';
export type Chosen = Member & { choice: Choice };

const defaultExclude = [/(?:Sync|Stream)$/];

/** Methods that the language calls by itself, expecting a plain value. */
const objectMethods =
  /^(?:constructor|hasOwnProperty|isPrototypeOf|propertyIsEnumerable|toJSON|toLocaleString|toString|valueOf)$/;

const emitterMethods =
  /^(?:on|once|off|emit|eventNames|(?:add|remove|prepend|prependOnce)Listener|(?:raw|removeAll|[gs]etMax)Listeners|listeners|listenerCount)$/;

/** Only some browsers have `when`. */
function isEventTargetMethod(name: string): boolean {
  return (
    /^(?:(?:add|remove)EventListener|dispatchEvent)$/.test(name) ||
    (typeof EventTarget === 'function' && name in EventTarget.prototype)
  );
}

export function isCapitalised(key: string | symbol): key is string {
  return typeof key === 'string' && /^[A-Z]/.test(key);
}

/** Only a class has a read-only `prototype`, unless the function is frozen. Then its keyword tells. */
export function isClass(fn: Callable): boolean {
  return (
    getOwnPropertyDescriptor(fn, 'prototype')?.writable === false &&
    (!isFrozen(fn) || /^class\b/.test(sourceText(fn)))
  );
}

/** Whether instances of `fn` would inherit anything of its making. */
function hasMethods(fn: Callable): boolean {
  const prototype = Object(fn.prototype) as object;
  const parent: unknown = getPrototypeOf(prototype);
  return (
    !parent || !!getPrototypeOf(parent) || ownKeys(prototype).some((key) => key !== 'constructor')
  );
}

/**
 * Whether a function has no use for the target as `this`. A capital alone does not tell, since clients
 * have methods such as `SayHello` and `GET`. A constructor with no methods is exported under its own name.
 */
export function isConstructor({ key, origin }: Member, fn: Callable): boolean {
  if (key === 'constructor' || isClass(fn)) {
    return true;
  }
  return (
    isCapitalised(key) &&
    (fn.prototype
      ? hasMethods(fn) || (origin === 'own' && fn.name === key && /[a-z]/.test(key))
      : /^bound /.test(fn.name))
  );
}

/** It is registered, so that a second copy of this package knows a twin too. */
const twinKey = registered('util-promisify-shim.twin');

/** The mark is the twin's name, since a wrapper that copies its properties is no twin. An older copy's mark is `true`. */
export function markTwin(fn: Callable, name: string): Callable {
  defineHidden(fn, twinKey, name);
  return fn;
}

export function isTwin(descriptor: PropertyDescriptor | undefined, name: string): boolean {
  const fn: unknown = descriptor?.get || descriptor?.value;
  const mark: unknown = typeof fn === 'function' && getOwnPropertyDescriptor(fn, twinKey)?.value;
  return mark === name || mark === true;
}

/** Whether the function that a member holds is promisified. */
export function isChosen(choice: Choice, fn: Callable): boolean {
  return choice === 'named' || (choice === 'matched' && !isClass(fn));
}

/** Looks names up in a table, so that a long list costs no more for each method than a short one. */
function matcher(patterns: readonly (string | RegExp)[]): (name: string) => Choice {
  const names = create(null) as Record<string, true | undefined>;
  const expressions: RegExp[] = [];
  for (const pattern of patterns) {
    if (typeof pattern === 'string') {
      names[pattern] = true;
    } else {
      expressions.push(new RegExp(pattern));
    }
  }
  // `search`, unlike `test`, does not depend on where a /g RegExp last matched.
  return (name) =>
    names[name]
      ? 'named'
      : expressions.some((each) => name.search(each) >= 0)
        ? 'matched'
        : 'passed-over';
}

export function chooseMembers(
  target: object,
  { include, exclude = defaultExclude }: Settings,
): Chosen[] {
  const members = membersOf(target, include) as Chosen[];
  const match = matcher(include || exclude);
  const has = (name: string): boolean => members.some(({ key }) => key === name);
  // These are known by shape, since many do not come from the host.
  const isEmitter = has('on') && has('emit');
  const isEventTarget = has('addEventListener') && has('dispatchEvent');
  const isReserved = (name: string): boolean =>
    objectMethods.test(name) ||
    (isEmitter && emitterMethods.test(name)) ||
    (isEventTarget && isEventTargetMethod(name));

  function choose({ key, descriptor, origin }: Member): Choice {
    if (typeof key !== 'string' || isTwin(descriptor, key)) {
      return 'passed-over';
    }
    const listed = match(key);
    if (include && listed === 'named') {
      return listed;
    }
    const isWanted = include
      ? listed === 'matched'
      : listed === 'passed-over' && !isCapitalised(key);
    return isWanted && origin !== 'language' && !isReserved(key) ? 'matched' : 'passed-over';
  }
  for (const member of members) {
    member.choice = choose(member);
  }
  return members;
}
