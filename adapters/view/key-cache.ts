// Caches of a value for a function under a key of a target. The value goes when the function does.
import { create, ownKeys } from '../../helpers/language/built-ins';
import { recall, remember, weakCache } from '../../helpers/language/weak-cache';
import { hasMember, type Key } from '../members/members';

/** Node 0.8 and 0.10 have none. */
export const hasWeakMap = typeof WeakMap === 'function';

export interface KeyCache<Value> {
  get: (key: Key, fn: object) => Value | undefined;
  set: (key: Key, fn: object, value: Value | undefined) => void;
}

/** Without `WeakMap` a view's keys are fixed, and each holds its latest function. */
function latestFunction<Value>(): KeyCache<Value> {
  const entries = create(null) as Record<Key, { fn: object; value?: Value } | undefined>;
  return {
    get(key, fn) {
      const entry = entries[key];
      return entry?.fn === fn ? entry.value : undefined;
    },
    set(key, fn, value) {
      entries[key] = value && { fn, value };
    },
  };
}

function latestKey<Value>(): KeyCache<Value> {
  const entries = weakCache<{ key: Key; value?: Value }>();
  return {
    get(key, fn) {
      const entry = recall(entries, fn);
      return entry?.key === key ? entry.value : undefined;
    },
    set(key, fn, value) {
      const entry = recall(entries, fn) || { key, value };
      remember(entries, fn, entry);
      entry.key = key;
      entry.value = value;
    },
  };
}

/** The values for one function. */
interface Entries<Value> {
  byKey: Record<Key, Value | undefined>;
  /** How many more may be set before the next sweep. */
  room: number;
}

/** Drops the keys that are gone. The room that it leaves keeps the cost of a new key constant. */
function sweep<Value>(target: object, entries: Entries<Value>): void {
  entries.room = 1;
  for (const key of ownKeys(entries.byKey)) {
    if (hasMember(target, key)) {
      entries.room++;
    } else {
      delete entries.byKey[key];
    }
  }
}

function everyKey<Value>(target: object): KeyCache<Value> {
  const cache = weakCache<Entries<Value>>();
  return {
    get: (key, fn) => recall(cache, fn)?.byKey[key],
    set(key, fn, value) {
      const entries = recall(cache, fn) || { byKey: create(null) as Record<Key, Value>, room: 1 };
      if (!value) {
        delete entries.byKey[key];
        return;
      }
      remember(cache, fn, entries);
      if (entries.room === 0) {
        sweep(target, entries);
      }
      entries.room--;
      entries.byKey[key] = value;
    },
  };
}

/** It forgets all but the latest key of each function, so keys that come and go cost nothing. */
export const latestKeyCache = hasWeakMap ? latestKey : latestFunction;

/**
 * It forgets no key that the target has. Nothing tells a view when the target deletes one, so where
 * one function stands under many keys, those that are gone are dropped as new ones come.
 */
export const everyKeyCache = hasWeakMap ? everyKey : latestFunction;
