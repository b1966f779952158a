// The functions that the engine says give their own result.
import { hasOwn, objectText } from '../../helpers/language/built-ins';
import type { Callable } from '../../types/functions';

export function isGenerator(fn: Callable): boolean {
  return /GeneratorFunction]$/.test(objectText(fn));
}

export function isAsync(fn: Callable): boolean {
  // A wrapper may merely inherit as one does, like that of Node 8's callbackify.
  return objectText(fn) === '[object AsyncFunction]' && !hasOwn(fn, 'prototype');
}

export function givesOwnResult(fn: Callable): boolean {
  return isAsync(fn) || isGenerator(fn);
}
