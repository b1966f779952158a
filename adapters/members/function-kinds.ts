// The kinds of function that the engine tells apart.
import {
  getOwnPropertyDescriptor,
  hasOwn,
  isFrozen,
  objectText,
  sourceText,
} from '../../helpers/language/built-ins';
import type { Callable } from '../../types/functions';

export function isGenerator(fn: Callable): boolean {
  return /GeneratorFunction]$/.test(objectText(fn));
}

export function isAsync(fn: Callable): boolean {
  // A wrapper may merely inherit as one does, like that of Node 8's callbackify.
  return objectText(fn) === '[object AsyncFunction]' && !hasOwn(fn, 'prototype');
}

export function isClass(fn: Callable): boolean {
  const hasReadOnlyPrototype = getOwnPropertyDescriptor(fn, 'prototype')?.writable === false;
  if (!hasReadOnlyPrototype) {
    return false;
  }
  // Any frozen function has one too. Then only the keyword tells.
  return !isFrozen(fn) || /^class\b/.test(sourceText(fn));
}
