import type { Callable } from '../../types/functions';
import { indexOf, uncurry } from './built-ins';

const NativeWeakMap = typeof WeakMap === 'function' && WeakMap;
const [get, set] = ['get', 'set'].map((name) => uncurry<Callable>((NativeWeakMap || Object).prototype as object, name));

/** Finds a function's value, or stores what `make` gives. Only Node 0.8 and 0.10, with no `WeakMap`, keep the function alive. */
export function weakCache<Value>(): (fn: Callable, make?: (fn: Callable) => Value) => Value | undefined {
  const map = NativeWeakMap && new NativeWeakMap();
  const functions: Callable[] = [];
  const values: Value[] = [];
  return (fn, make) => {
    let value = (map ? get(map, fn) : values[indexOf(functions, fn)]) as Value | undefined;
    if (!value && make) {
      value = make(fn);
      if (map) {
        set(map, fn, value);
      } else {
        values[functions.length] = value;
        functions[functions.length] = fn;
      }
    }
    return value;
  };
}
