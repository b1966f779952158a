// Follows a property, so that a method which is replaced or overridden is converted anew.
import { recall, remember, weakCache } from '../helpers/language/weak-cache';
import type { Callable } from '../types/functions';
import type { Holder, Member } from './members';

/** What stands in for a function that the target holds. */
type Convert = (fn: Callable) => Callable | undefined;

/** A `Proxy` may make a new function at each read of a key for which it has no descriptor. */
function isMadeAtEachRead(holder: Holder, { key, descriptor }: Member, fn: unknown): boolean {
  return !descriptor && holder[key] !== fn;
}

/** Returns a reader of the member. It gives data as it is, and converts each function once. */
export function follow(member: Member, convert: Convert): (holder: Holder) => unknown {
  const { key } = member;
  const conversions = weakCache<Callable | undefined>();
  let seen: Callable | undefined;
  let converted: Callable | undefined;

  return (holder) => {
    const value = holder[key];
    if (typeof value !== 'function') {
      return value;
    }
    if (value === seen) {
      return converted;
    }
    const isFirst = seen === undefined;
    if (isFirst || !isMadeAtEachRead(holder, member, value)) {
      const fn = value as Callable;
      converted = recall(conversions, fn) || convert(fn);
      remember(conversions, fn, converted);
      seen = fn;
    }
    return converted;
  };
}
