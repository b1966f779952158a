// Follows a property, so that a method which is replaced or overridden is converted anew.
import { weakCache } from '../helpers/language/weak-cache';
import type { Callable } from '../types/functions';
import type { Member } from './members';

/** What stands in for a function that the target holds. */
type Convert = (fn: Callable) => Callable | undefined;

/** Returns a reader of the member, which converts each function once. */
export function follow(
  { key, descriptor }: Member,
  convert: Convert,
  showsData: boolean,
): (holder: object) => unknown {
  const conversions = weakCache<unknown>();
  let seen: unknown;
  let converted: unknown;
  return (holder) => {
    const value = (holder as Record<PropertyKey, unknown>)[key];
    if (typeof value !== 'function') {
      return showsData ? value : undefined;
    }
    // A `Proxy` may make a new function at each read. That is no replacement.
    if (
      value !== seen &&
      (!seen || descriptor || value === (holder as Record<PropertyKey, unknown>)[key])
    ) {
      converted = conversions(value as Callable, convert);
      seen = value;
    }
    return converted;
  };
}
