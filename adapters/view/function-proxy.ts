import { create, functionPrototype, hasOwn, sourceText } from '../../helpers/language/built-ins';
import { recall, remember, weakCache } from '../../helpers/language/weak-cache';
import type { Callable } from '../../types/functions';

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

const originals = /* @__PURE__ */ weakCache<Callable>();

/** Replaces the language's, which on Node 6 to 9 refuses a `Proxy`. */
function toString(this: Callable): string {
  return sourceText(recall(originals, this) || this);
}

/** `fn` in all but its calls. Unlike a copy, it shares the statics of what may be a constructor. */
export function proxyOf(fn: Callable, onCall: ProxyHandler<Callable>['apply']): Callable {
  const traps = create(null) as ProxyHandler<Callable>;
  traps.apply = onCall;
  traps.get = (_, key, receiver): unknown => {
    const value: unknown = Reflect.get(fn, key, receiver);
    const givesSource = value === functionPrototype.toString && !hasOwn(fn, key);
    return givesSource ? toString : value;
  };
  const proxy = constructingProxy(fn, traps);
  remember(originals, proxy, fn);
  return proxy;
}
