// A twin is a method's promise form under its name plus a suffix.
import { codedError } from '../helpers/errors/coded';
import { registered } from '../helpers/host/promisify';
import { getOwnPropertyDescriptor } from '../helpers/language/built-ins';
import { defineHidden } from '../helpers/language/mirror';
import { findDescriptor } from '../helpers/language/properties';
import type { Callable } from '../types/functions';
import type { Member } from './members';

/** Marks a twin that was added in place. It is registered, so that a second copy of this package knows it too. */
const twinKey = registered('util-promisify-shim.twin');

export function markTwin(fn: Callable): Callable {
  defineHidden(fn, twinKey, true);
  return fn;
}

export function isTwin(descriptor: PropertyDescriptor | undefined): boolean {
  const fn: unknown = descriptor?.get || descriptor?.value;
  return typeof fn === 'function' && !!getOwnPropertyDescriptor(fn, twinKey);
}

/**
 * Whether a chosen member still needs its twin. What a getter holds is unknown until it runs, so it
 * gets one if the name is free. For a method, a name that something else has taken is an error.
 */
export function needsTwin(target: object, { key, descriptor }: Member, suffix: string, thrower: Callable): boolean {
  const name = (key as string) + suffix;
  const isMethod = typeof descriptor?.value === 'function';
  // Not `in`, since a `Proxy` may claim any name.
  const taken = findDescriptor(target, name);
  if (!taken) {
    return isMethod || !descriptor || !!descriptor.get;
  }
  if (isMethod && !isTwin(taken)) {
    throw codedError(
      'ERR_INVALID_ARG_VALUE',
      `The "options.suffix" property must give new names, but "${name}" exists. Choose another suffix, or exclude "${key as string}"`,
      thrower,
    );
  }
  return false;
}
