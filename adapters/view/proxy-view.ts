// A view for engines that have `Proxy`. It follows the target's keys. It wraps a shell and not the
// target, since a `Proxy` of a frozen target could not show its methods as others.
import { registered } from '../../helpers/host/promisify-keys';
import {
  create,
  getOwnPropertyDescriptor,
  getPrototypeOf,
  hasOwn,
  isExtensible,
  ownKeys,
  setPrototypeOf,
} from '../../helpers/language/built-ins';
import { define, put, unpolluted } from '../../helpers/language/properties';
import { firstTimeOnly, isLeftOut, type Key, memberOf } from '../members/members';
import { accessorFor } from './accessors';
import { defineOnView, describe } from './descriptors';
import { constructingProxy } from './function-proxy';
import { read, type ViewState } from './reads';
import { assign } from './writes';

const inspectKey = registered('nodejs.util.inspect.custom');

/** The view's prototype. It makes `instanceof` work, and is frozen since no read would see it. */
function prototypeFor(target: object): object {
  const prototype = create(target) as object;
  // `console.log` goes past a view's traps, to its shell.
  put(prototype, inspectKey, () => target, false);
  return Object.freeze(prototype);
}

/** The target's own keys, then their twins, then what stays on the view. */
function keysOf({ conversion, target, shell, stubs, twins }: ViewState): Key[] {
  if (!isExtensible(shell)) {
    return ownKeys(shell);
  }
  const { suffix } = conversion.settings;
  const keys = ownKeys(target).filter((key) => !isLeftOut(target, key));
  const names = suffix ? keys.filter((key) => typeof key === 'string') : [];
  const twinNames = names.map((name) => name + suffix).filter(twins.memberBehind);
  return keys.concat(twinNames, ownKeys(stubs)).filter(firstTimeOnly());
}

/**
 * Freezing or sealing a view fixes its keys, and leaves the target open. Each key becomes an
 * accessor that cannot be redefined, so that it still leads to the target, and a stub is refused.
 */
function close(state: ViewState): boolean {
  const { shell } = state;
  for (const key of keysOf(state).filter((each) => !hasOwn(shell, each))) {
    const accessor = accessorFor(state, key, !!describe(state, key)?.enumerable);
    accessor.configurable = false;
    define(shell, key, accessor);
  }
  return Reflect.preventExtensions(shell);
}

function remove({ target, shell, stubs, methods, twins }: ViewState, key: Key): boolean {
  if (hasOwn(shell, key)) {
    return false;
  }
  // A twin goes when its method does.
  const isOurs = hasOwn(stubs, key) || isLeftOut(target, key) || !!twins.memberBehind(key);
  return isOurs
    ? Reflect.deleteProperty(stubs, key)
    : methods.write(memberOf(target, key), undefined, () => Reflect.deleteProperty(target, key));
}

export function proxyView(state: ViewState): object {
  const { target, shell, stubs, twins } = state;
  setPrototypeOf(shell, prototypeFor(target));
  // A function's `name` and `length` are the target's. What it cannot lose stays on the view.
  for (const key of ownKeys(shell).filter((each) => !Reflect.deleteProperty(shell, each))) {
    define(stubs, key, getOwnPropertyDescriptor(shell, key)!);
  }
  const isLeftToShell = (key: Key): boolean => isLeftOut(target, key) && !hasOwn(stubs, key);

  const traps = create(null) as ProxyHandler<object>;
  traps.get = (_, key, receiver): unknown =>
    isLeftToShell(key) ? Reflect.get(shell, key, receiver) : read(state, key, receiver);
  traps.set = (_, key, value, receiver: object) => {
    const isReadOnly = getOwnPropertyDescriptor(shell, key)?.writable === false;
    return isReadOnly || isLeftToShell(key)
      ? Reflect.set(shell, key, value, receiver)
      : assign(state, key, value, receiver);
  };
  traps.has = (_, key) =>
    key in stubs || hasOwn(shell, key) || !!twins.memberBehind(key) || key in target;
  traps.ownKeys = () => keysOf(state);
  traps.getOwnPropertyDescriptor = (_, key) => {
    const descriptor = describe(state, key);
    return descriptor && unpolluted(descriptor);
  };
  traps.defineProperty = (_, key, descriptor) => defineOnView(state, key, descriptor);
  traps.deleteProperty = (_, key) => remove(state, key);
  traps.preventExtensions = () => close(state);
  traps.setPrototypeOf = (_, prototype) => prototype === getPrototypeOf(shell);

  state.view = constructingProxy(shell, traps);
  return state.view;
}
