// What a view shows for a function that it does not promisify.
import { apply, isParentOf } from '../../helpers/language/built-ins';
import { mirror } from '../../helpers/language/mirror';
import type { Callable } from '../../types/functions';
import { isCapitalised, isConstructor } from '../members/constructors';
import { proxyOf } from '../members/function-proxy';
import { holderOf, type Traits } from '../members/members';

/** Whether a call is `new view.thing()`, or one from the constructor of a subclass. */
function isInstanceOf(fn: Callable, receiver: unknown): boolean {
  return isParentOf(Object(fn.prototype) as object, receiver);
}

/**
 * Whether a call is like `view.Base.call(child)`. A receiver that has the member itself is the
 * view, or a copy of it.
 */
function isStranger(receiver: unknown, { key }: Traits): boolean {
  return !!receiver && !holderOf(Object(receiver) as object, key);
}

/**
 * The function still runs on the target: on the view it would find no private fields, and would
 * give callbacks to promisified methods.
 */
export function keep(target: object, member: Traits, fn: Callable): Callable {
  if (isConstructor(member, fn)) {
    return fn;
  }
  const canConstruct = !!fn.prototype;
  const mayBeBase = canConstruct && member.origin === 'own' && isCapitalised(member.key);

  function run(_: unknown, receiver: unknown, args: ArrayLike<unknown>): unknown {
    // A call that builds an object must not overwrite the target.
    if (isInstanceOf(fn, receiver)) {
      return apply(fn, receiver, args);
    }
    const buildsChild = mayBeBase && isStranger(receiver, member);
    return apply(fn, buildsChild ? receiver : target, args);
  }

  if (canConstruct && typeof Proxy === 'function') {
    return proxyOf(fn, run);
  }
  return mirror(function (this: unknown) {
    return run(fn, this, arguments);
  }, fn);
}
