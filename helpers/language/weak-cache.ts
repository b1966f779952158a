import type { Callable } from '../../types/functions';
import { indexOf, uncurry } from './built-ins';

const NativeWeakMap = typeof WeakMap === 'function' && WeakMap;
const [get, set] = ['get', 'set'].map((name) =>
  uncurry<Callable>((NativeWeakMap || Object).prototype as object, name),
);

/** Finds a function's value, or stores what `make` gives. Only Node 0.8 and 0.10, with no `WeakMap`, keep the function alive. */
export function weakCache<Value>(): (
  fn: Callable,
  make?: (fn: Callable) => Value,
) => Value | undefined {
  // Made at first use, since a view has caches for each member.
  let map: WeakMap<Callable, Value> | undefined;
  let lists: { functions: Callable[]; values: Value[] } | undefined;
  return (fn, make) => {
    let value = (map ? get(map, fn) : lists?.values[indexOf(lists.functions, fn)]) as
      Value | undefined;
    if (!value && make) {
      value = make(fn);
      if (NativeWeakMap) {
        map ||= new NativeWeakMap();
        set(map, fn, value);
      } else {
        lists ||= { functions: [], values: [] };
        lists.values[lists.functions.length] = value;
        lists.functions[lists.functions.length] = fn;
      }
    }
    return value;
  };
}
