// The functions that the engine says take no callback. promisifyAll gives them none.
import { getPrototypeOf, hasOwn, objectText } from '../../helpers/language/built-ins';
import type { Callable } from '../../types/functions';
import { findDescriptor, type Member } from './members';
import { isSpy } from './spies';

export function isGenerator(fn: Callable): boolean {
  return /GeneratorFunction]$/.test(objectText(fn));
}

function isAsync(value: unknown): boolean {
  // A wrapper may merely inherit as one does, like that of Node 8's callbackify.
  return objectText(value) === '[object AsyncFunction]' && !hasOwn(value, 'prototype');
}

/** The function itself, if it is its own promise form. */
export function ownForm(fn: Callable): Callable | undefined {
  return isAsync(fn) || isGenerator(fn) ? fn : undefined;
}

/** The same for what a member holds. A spy is what the method is that it replaces or hides. */
export function methodForm(target: object, member: Member, fn: Callable): Callable | undefined {
  const hidden = findDescriptor(getPrototypeOf(target) as object | null, member.key);
  const wasAsync = isAsync(member.descriptor?.value) || isAsync(hidden?.value);
  return wasAsync && isSpy(fn) ? fn : ownForm(fn);
}
