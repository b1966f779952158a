// Where each function that a view has made comes from, so that it is known when it is written back.
import type { WeakCache } from '../../helpers/language/weak-cache';
import type { Callable } from '../../types/functions';
import { asFunction, type Key } from '../members/members';
import { noteOn } from './notes';

/**
 * How a view shows a method. `named` and `matched` are converted. `kept` and `base` run on the
 * target, and the second may also be a base class. `itself` needs no wrapper.
 */
export type Role = 'named' | 'matched' | 'kept' | 'base' | 'itself';

export function isConverted(role: Role | undefined): boolean {
  return role === 'named' || role === 'matched';
}

/** A twin, and a getter that the view has described, have only the key. */
export interface Origin {
  /** The key under which it was first read. */
  key: Key;
  /** Whether that key was the target's own. */
  wasOwn?: boolean;
  method?: Callable;
  role?: Role;
}

export type Origins = WeakCache<Origin>;

export function originOf(origins: Origins, value: unknown): Origin | undefined {
  const fn = asFunction(value);
  return fn && noteOn(origins, fn);
}
