import type { Callable } from '../../types/functions';
import { functionPrototype, getPrototypeOf } from './built-ins';

/**
 * A function and all that it inherits from, nearest first. It stops short of the language's own
 * prototypes, which are slow to list.
 */
export function lineageOf(fn: Callable): object[] {
  const holders: object[] = [];
  let holder: object | null = fn;
  while (holder && holder !== functionPrototype) {
    holders[holders.length] = holder;
    holder = getPrototypeOf(holder) as object | null;
  }
  return holders;
}
