// A value for each object, which does not keep the object alive.
import type { Callable } from '../../types/functions';
import { indexOf, uncurry } from './built-ins';

/** Node 0.8 and 0.10 have none. */
const NativeWeakMap = typeof WeakMap === 'function' ? WeakMap : undefined;
const mapMethods = (NativeWeakMap?.prototype || {}) as Record<'get' | 'set', Callable>;
const getFromMap = uncurry(mapMethods.get);
const setInMap = uncurry(mapMethods.set);

/** Without `WeakMap`, the two lists serve in place of the map. */
export interface WeakCache<Value> {
  map: WeakMap<object, Value> | undefined;
  functions: object[];
  values: Value[];
}

export function weakCache<Value>(): WeakCache<Value> {
  return { map: NativeWeakMap && new NativeWeakMap(), functions: [], values: [] };
}

export function recall<Value>(cache: WeakCache<Value>, fn: object): Value | undefined {
  return cache.map
    ? (getFromMap(cache.map, fn) as Value | undefined)
    : cache.values[indexOf(cache.functions, fn)];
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
  if (cache.map) {
    setInMap(cache.map, fn, value);
  } else if (place !== undefined) {
    cache.functions[place] = fn;
    cache.values[place] = value;
  }
}
