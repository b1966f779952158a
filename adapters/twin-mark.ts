// The mark by which a twin is known, so that it is not promisified in its turn.
import { registered } from '../helpers/host/promisify';
import { getOwnPropertyDescriptor } from '../helpers/language/built-ins';
import { defineHidden } from '../helpers/language/mirror';
import type { Callable } from '../types/functions';

/** It is registered, so that a second copy of this package knows a twin too. */
const twinKey = registered('util-promisify-shim.twin');

/** The mark is the twin's name, since a wrapper that copies its properties is no twin. */
export function markTwin(fn: Callable, name: string): void {
  defineHidden(fn, twinKey, name);
}

export function isTwin(descriptor: PropertyDescriptor | undefined, name: string): boolean {
  const fn: unknown = descriptor?.get || descriptor?.value;
  if (typeof fn !== 'function') {
    return false;
  }
  const mark: unknown = getOwnPropertyDescriptor(fn, twinKey)?.value;
  const isOfOlderCopy = mark === true;
  return mark === name || isOfOlderCopy;
}
