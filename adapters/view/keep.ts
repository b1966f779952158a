// What a view shows for a method that it does not convert.
import { apply, isParentOf } from '../../helpers/language/built-ins';
import { mirror } from '../../helpers/language/mirror';
import type { Callable } from '../../types/functions';
import { holderOf, type Key } from '../members/members';
import { proxyOf } from './function-proxy';

/** Whether a call is `new view.thing()`, or one from the constructor of a subclass. */
function isInstanceOf(fn: Callable, receiver: unknown): boolean {
  const prototype: unknown = fn.prototype;
  return !!prototype && isParentOf(prototype, receiver);
}

/**
 * Whether a call is like `view.Base.call(child)`. A receiver that has `Base` itself is the view, or
 * a copy of it.
 */
function isChild(receiver: unknown, baseKey: Key): boolean {
  return !!receiver && !holderOf(Object(receiver) as object, baseKey);
}

/**
 * The function still runs on the target: on the view it would find no private fields, and would
 * give callbacks to converted methods. `baseKey` is its key, if it may be an ES5 base class.
 */
export function keep(target: object, fn: Callable, baseKey?: Key): Callable {
  function run(_: unknown, receiver: unknown, args: ArrayLike<unknown>): unknown {
    // A call that builds an object must not overwrite the target.
    const isBuilding = isInstanceOf(fn, receiver) || (!!baseKey && isChild(receiver, baseKey));
    return apply(fn, isBuilding ? receiver : target, args);
  }

  if (typeof Proxy === 'function') {
    return proxyOf(fn, run);
  }
  return mirror(function (this: unknown) {
    return run(fn, this, arguments);
  }, fn);
}
