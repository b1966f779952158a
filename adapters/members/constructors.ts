// Tells a constructor from a method.
import {
  getOwnPropertyDescriptor,
  getPrototypeOf,
  isFrozen,
  ownKeys,
  sourceText,
} from '../../helpers/language/built-ins';
import type { Callable } from '../../types/functions';
import { isGenerator } from './function-kinds';
import type { Traits } from './members';

export function isCapitalised(key: string | symbol): key is string {
  return typeof key === 'string' && /^[A-Z]/.test(key);
}

export function isClass(fn: Callable): boolean {
  const hasReadOnlyPrototype = getOwnPropertyDescriptor(fn, 'prototype')?.writable === false;
  if (!hasReadOnlyPrototype) {
    return false;
  }
  // Any frozen function has one too. Then only the keyword tells.
  return !isFrozen(fn) || /^class\b/.test(sourceText(fn));
}

/** Whether instances of `fn` would inherit anything of its making. */
function hasMethods(fn: Callable): boolean {
  const prototype = Object(fn.prototype) as object;
  const parent: unknown = getPrototypeOf(prototype);
  const isPlainObject = parent !== null && getPrototypeOf(parent) === null;
  return !isPlainObject || ownKeys(prototype).some((key) => key !== 'constructor');
}

/**
 * Whether a function has no use for the target as `this`. A capital alone does not tell, since
 * clients have methods such as `SayHello` and `GET`.
 */
export function isConstructor({ key, origin }: Traits, fn: Callable): boolean {
  if (key === 'constructor' || isClass(fn)) {
    return true;
  }
  if (!isCapitalised(key) || isGenerator(fn)) {
    return false;
  }
  if (!fn.prototype) {
    return /^bound /.test(fn.name);
  }
  if (hasMethods(fn)) {
    return true;
  }
  const isExportedByName = origin === 'own' && fn.name === key;
  const isAllCapitals = !/[a-z]/.test(key);
  return isExportedByName && !isAllCapitals;
}
