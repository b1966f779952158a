// A view for engines that have `Proxy`. It follows the target's keys.
import { registered } from '../../helpers/host/promisify-keys';
import {
  create,
  getOwnPropertyDescriptor,
  hasOwn,
  isExtensible,
  ownKeys,
  setPrototypeOf,
} from '../../helpers/language/built-ins';
import { define, unpolluted } from '../../helpers/language/properties';
import type { Callable } from '../../types/functions';
import type { Conversion } from '../members/conversion';
import { constructingProxy } from '../members/function-proxy';
import { type Holder, isFixed, type Key, memberOf, membersOf } from '../members/members';
import {
  describe,
  isOnShell,
  isPinned,
  keysOf,
  type Parts,
  partsFor,
  valueOf,
} from './proxy-parts';
import { assign, defineOnView, remove } from './proxy-writes';
import { accessorFor } from './view-access';

const inspectKey = registered('nodejs.util.inspect.custom');

/** The view's prototype. Inherited members are there, so that its own keys are the target's. */
function inheritedLayer(parts: Parts): object {
  const { target, shell } = parts;
  const traps = create(null) as ProxyHandler<object>;

  traps.get = (_, key, receiver) => {
    // `console.log` goes past a view's traps, to its shell.
    const isPrinting = receiver === shell && key === inspectKey;
    return isPrinting ? () => target : valueOf(parts, key, receiver);
  };
  traps.getOwnPropertyDescriptor = (_, key) => {
    const descriptor = describe(parts, key, false);
    return descriptor && unpolluted(descriptor);
  };
  traps.ownKeys = (layer) => {
    const inherited = membersOf(target).filter(({ origin }) => origin === 'inherited');
    return keysOf(
      parts,
      inherited.map(({ key }) => key),
      false,
      layer,
    );
  };
  return new Proxy(create(target) as object, traps);
}

function ownKeysOf(parts: Parts): Key[] {
  const { target, shell } = parts;
  return isExtensible(shell) ? keysOf(parts, ownKeys(target), true, shell) : ownKeys(shell);
}

function describeOwn(parts: Parts, key: Key): PropertyDescriptor | undefined {
  const { shell, access } = parts;
  if (isPinned(parts, key)) {
    (shell as Holder)[key] = access.read(key);
  }
  const shellDecides = hasOwn(shell, key) || !isExtensible(shell);
  return shellDecides ? getOwnPropertyDescriptor(shell, key) : describe(parts, key, true);
}

/**
 * Freezing or sealing a view fixes its keys, and leaves the target open. Each member becomes an
 * accessor that cannot be redefined, so that it still leads to the target, and a stub is refused.
 */
function close(parts: Parts): boolean {
  const { target, shell, access, findTwin } = parts;
  for (const key of ownKeysOf(parts).filter((each) => !hasOwn(shell, each))) {
    const twin = findTwin(key);
    const accessor = accessorFor(access, memberOf(target, key));
    accessor.configurable = false;
    define(shell, key, twin ? twin.descriptor : accessor);
  }
  return Reflect.preventExtensions(shell);
}

export function proxyView(conversion: Conversion, shell: object, thrower: Callable): object {
  const { target } = conversion;
  const parts = partsFor(conversion, shell, thrower);
  const inherited = inheritedLayer(parts);
  setPrototypeOf(shell, inherited);
  // A function's `name` and `length` are the target's.
  for (const key of ownKeys(shell).filter((each) => !isFixed(shell, each))) {
    delete (shell as Holder)[key];
  }

  const traps = create(null) as ProxyHandler<object>;
  traps.get = (_, key, receiver): unknown => {
    // Jest 24 asks the view's own `hasOwnProperty` about the method that it has just read.
    if (key !== 'hasOwnProperty') {
      parts.lastRead = key;
      parts.wasDescribed = false;
    }
    return isOnShell(parts, key)
      ? Reflect.get(shell, key, receiver)
      : valueOf(parts, key, receiver);
  };
  traps.getOwnPropertyDescriptor = (_, key) => {
    parts.wasDescribed = key === parts.lastRead;
    const descriptor = describeOwn(parts, key);
    return descriptor && unpolluted(descriptor);
  };
  traps.ownKeys = () => {
    parts.lastRead = undefined;
    return ownKeysOf(parts);
  };
  traps.has = (_, key) => !!parts.findTwin(key) || key in shell;
  traps.set = (_, key, value, receiver) => assign(parts, view, key, value, receiver as object);
  traps.defineProperty = (_, key, descriptor) => defineOnView(parts, key, descriptor);
  traps.deleteProperty = (_, key) => remove(parts, key);
  traps.preventExtensions = () => close(parts);
  traps.setPrototypeOf = (_, prototype) =>
    prototype === inherited || (isExtensible(shell) && Reflect.setPrototypeOf(target, prototype));

  const view = constructingProxy(shell, traps);
  return view;
}
