// Tells a constructor from a method, so that a view can leave it its own `this`. Nothing here
// decides what is converted.
import { getPrototypeOf, ownKeys } from '../../helpers/language/built-ins';
import type { Callable } from '../../types/functions';
import { isClass, isGenerator } from './function-kinds';
import type { Member } from './members';

function isCapitalised(key: string | symbol): key is string {
  return typeof key === 'string' && /^[A-Z]/.test(key);
}

/** Whether instances of `fn` would inherit anything of its making. */
function hasMethods(fn: Callable): boolean {
  const prototype = Object(fn.prototype) as object;
  const parent: unknown = getPrototypeOf(prototype);
  const isPlainObject = parent !== null && getPrototypeOf(parent) === null;
  return !isPlainObject || ownKeys(prototype).some((key) => key !== 'constructor');
}

/**
 * Whether a function has no use for the target as `this`. A capital alone does not tell, since
 * clients have methods such as `SayHello` and `GET`.
 */
export function isConstructor({ key, origin }: Member, fn: Callable): boolean {
  if (key === 'constructor' || isClass(fn)) {
    return true;
  }
  if (!isCapitalised(key) || isGenerator(fn)) {
    return false;
  }
  if (!fn.prototype) {
    return /^bound /.test(fn.name);
  }
  if (hasMethods(fn)) {
    return true;
  }
  const isExportedByName = origin === 'own' && fn.name === key;
  const isAllCapitals = !/[a-z]/.test(key);
  return isExportedByName && !isAllCapitals;
}

/** Whether an ES5 subclass may call a function that seems a method, as `Base.call(this)`. */
export function mayBeBase({ key, origin }: Member, fn: Callable): boolean {
  return origin === 'own' && isCapitalised(key) && !!fn.prototype;
}
