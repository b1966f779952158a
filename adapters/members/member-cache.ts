// A value for a function under a key of a target.
import { create, ownKeys } from '../../helpers/language/built-ins';
import { peek } from '../../helpers/language/peek';
import { recall, remember, weakCache } from '../../helpers/language/weak-cache';
import type { Callable } from '../../types/functions';
import { holderOf, type Key } from './members';

/** Node 0.8 and 0.10 have none. */
export const hasWeakMap = typeof WeakMap === 'function';

export interface MemberCache<Value> {
  get: (key: Key, fn: Callable) => Value | undefined;
  /** Returns the value. */
  set: (key: Key, fn: Callable, value: Value) => Value;
}

/** The values for one function. */
interface Entries<Value> {
  byKey: Record<Key, Value | undefined>;
  /** How many more may be set before the next sweep. */
  room: number;
}

/** Drops the keys that are gone. The room that it leaves keeps the cost of a new key constant. */
function sweep<Value>(target: object, fn: Callable, entries: Entries<Value>): void {
  entries.room = 1;
  for (const key of ownKeys(entries.byKey)) {
    // A `Proxy` may have a key that it does not list.
    if (holderOf(target, key) || peek(target, [key]) === fn) {
      entries.room++;
    } else {
      delete entries.byKey[key];
    }
  }
}

/** A function's values go with it. While it lives, a gone key's stays until more keys come. */
function byFunction<Value>(target: object): MemberCache<Value> {
  const cache = weakCache<Entries<Value>>();
  return {
    get: (key, fn) => recall(cache, fn)?.byKey[key],
    set(key, fn, value) {
      const entries = recall(cache, fn) || { byKey: create(null) as Record<Key, Value>, room: 1 };
      remember(cache, fn, entries);
      if (entries.room === 0) {
        sweep(target, fn, entries);
      }
      entries.room--;
      return (entries.byKey[key] = value);
    },
  };
}

/** Without `WeakMap` a view's keys are fixed, and each holds its latest function. */
function byKey<Value>(): MemberCache<Value> {
  const latest = create(null) as Record<Key, { fn: Callable; value: Value } | undefined>;
  return {
    get(key, fn) {
      const entry = latest[key];
      return entry?.fn === fn ? entry.value : undefined;
    },
    set(key, fn, value) {
      latest[key] = { fn, value };
      return value;
    },
  };
}

export const memberCache: <Value>(target: object) => MemberCache<Value> = hasWeakMap
  ? byFunction
  : byKey;
