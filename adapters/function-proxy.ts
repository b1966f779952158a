import { call, create, hasOwn } from '../helpers/language/built-ins';
import type { Callable } from '../types/functions';

/** Makes a `Proxy` for which `new` gives what it does for `original`, `new.target` included. */
export function constructingProxy<Original extends object>(
  original: Original,
  traps: ProxyHandler<Original>,
): Original {
  traps.construct = (_, args, newTarget) => {
    const constructed = (newTarget as object) === proxy ? original : newTarget;
    return Reflect.construct(original as Callable, args, constructed as Callable) as object;
  };
  const proxy = new Proxy(original, traps);
  return proxy;
}

/** `fn` in all but its calls. Unlike a copy, it shares the statics of what may be a constructor. */
export function proxyOf(fn: Callable, onCall: ProxyHandler<Callable>['apply']): Callable {
  const traps = create(null) as ProxyHandler<Callable>;
  traps.apply = onCall;
  traps.get = (_, key, receiver): unknown => {
    const value: unknown = Reflect.get(fn, key, receiver);
    // Node 6 to 9 refuse to give the source of a `Proxy`.
    const givesSource = key === 'toString' && !hasOwn(fn, key);
    return givesSource ? () => call(value as Callable, fn) : value;
  };
  return constructingProxy(fn, traps);
}
