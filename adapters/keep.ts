// What a view shows for a function that it does not promisify.
import { apply, create, isParentOf } from '../helpers/language/built-ins';
import { mirror } from '../helpers/language/mirror';
import type { Callable } from '../types/functions';
import { findDescriptor, type Member } from './members';
import { isCapitalised, isConstructor } from './selection';

/** It still runs on the target: on the view it would find no private fields, and would give callbacks to promisified methods. */
export function keep(target: object, member: Member, fn: Callable): Callable {
  if (isConstructor(member, fn)) {
    return fn;
  }
  const mayBuild = !!fn.prototype && member.origin === 'own' && isCapitalised(member.key);
  function run(_: unknown, receiver: unknown, args: ArrayLike<unknown>): unknown {
    // `view.Base.call(child)` and `new view.thing()` build an object, and must not overwrite the target.
    // A receiver that has the member already is the view, or a copy of it.
    const isBuilding =
      isParentOf(Object(fn.prototype) as object, receiver) ||
      (mayBuild && receiver && !findDescriptor(Object(receiver) as object, member.key));
    return apply(fn, isBuilding ? receiver : target, args);
  }
  if (!fn.prototype || typeof Proxy !== 'function') {
    return mirror(function (this: unknown) {
      return run(fn, this, arguments);
    }, fn);
  }
  // Unlike a copy, a `Proxy` shares the statics of what may be a constructor.
  const traps = create(null) as ProxyHandler<Callable>;
  traps.apply = run;
  traps.construct = (_, args, newTarget) =>
    Reflect.construct(fn, args, newTarget === kept ? fn : newTarget) as object;
  const kept = new Proxy(fn, traps);
  return kept;
}
