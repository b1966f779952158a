// A value for each object, which does not keep the object alive.
import type { Callable } from '../../types/functions';
import { indexOf, uncurry } from './built-ins';

/** Node 0.8 and 0.10 have none. */
const NativeWeakMap = typeof WeakMap === 'function' ? WeakMap : undefined;
const mapMethods = (NativeWeakMap?.prototype || {}) as Record<'get' | 'set', Callable>;
const getFromMap = uncurry(mapMethods.get);
const setInMap = uncurry(mapMethods.set);

/** Its store is made at first use, since a view has caches for each member. */
export interface WeakCache<Value> {
  map: WeakMap<object, Value> | undefined;
  lists: { functions: object[]; values: Value[] } | undefined;
}

export function weakCache<Value>(): WeakCache<Value> {
  return { map: undefined, lists: undefined };
}

export function recall<Value>({ map, lists }: WeakCache<Value>, fn: object): Value | undefined {
  if (map) {
    return getFromMap(map, fn) as Value | undefined;
  }
  return lists?.values[indexOf(lists.functions, fn)];
}

/**
 * Stores a value, unless the function has one already. Without `WeakMap` only a function that is
 * given a `place` is stored, and stays alive until another takes that place.
 */
export function remember<Value>(
  cache: WeakCache<Value>,
  fn: object,
  value: Value,
  place?: number,
): void {
  if (recall(cache, fn)) {
    return;
  }
  if (NativeWeakMap) {
    cache.map ||= new NativeWeakMap();
    setInMap(cache.map, fn, value);
  } else if (place !== undefined) {
    cache.lists ||= { functions: [], values: [] };
    cache.lists.functions[place] = fn;
    cache.lists.values[place] = value;
  }
}
