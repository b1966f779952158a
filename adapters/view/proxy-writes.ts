// Where a change to a view that is a `Proxy` goes: a stub stays on the view, and all else reaches
// the target.
import {
  getOwnPropertyDescriptor,
  hasOwn,
  isExtensible,
  isParentOf,
} from '../../helpers/language/built-ins';
import { unpolluted } from '../../helpers/language/properties';
import { recall, remember } from '../../helpers/language/weak-cache';
import type { Callable } from '../../types/functions';
import { findDescriptor, isAccessor, isFixed, isLeftOut, type Key } from '../members/members';
import { isSpy } from '../members/spies';
import { describe, isOnShell, isStubbed, type ProxyState } from './proxy-state';

function tryDefine(holder: object, key: Key, descriptor: PropertyDescriptor): boolean {
  return Reflect.defineProperty(holder, key, unpolluted(descriptor));
}

/** Whether a definition puts back what the view itself gave for the key. */
function restores(state: ProxyState, key: Key, descriptor: PropertyDescriptor): boolean {
  const { access, findTwin, getters } = state;
  const field = isAccessor(descriptor) ? 'get' : 'value';
  const fn: unknown = descriptor[field];
  if (typeof fn !== 'function' || descriptor.configurable === false) {
    return false;
  }
  const twin = findTwin(key);
  if (twin) {
    return fn === twin.descriptor[field];
  }
  return field === 'get' ? recall(getters, fn) === key : access.wasShown(key, fn);
}

/** Writes back what was read. That takes a stub away, or else puts the method back. */
function undo(state: ProxyState, key: Key, value: unknown): boolean {
  const { shell, access, restorers } = state;
  const wrapper = access.wasShown(key, value) ? (value as Callable) : undefined;
  if (isStubbed(state, key)) {
    if (wrapper) {
      remember(restorers, wrapper, true);
    }
    return Reflect.deleteProperty(shell, key);
  }
  // Jest and node:test may restore twice. By then the target may be rid of a stub of its own.
  const isRepeat = wrapper && recall(restorers, wrapper) && access.holdsMethod(key);
  if (wrapper && !isRepeat) {
    access.write(key, wrapper);
  }
  return true;
}

/** A definition is a stub if it is an accessor, or a value in place of a method or an accessor. */
function isStub(state: ProxyState, key: Key, descriptor: PropertyDescriptor): boolean {
  const { target, access, findTwin } = state;
  if (isAccessor(descriptor) || findTwin(key) || isLeftOut(target, key)) {
    return true;
  }
  if (!hasOwn(descriptor, 'value')) {
    return isOnShell(state, key);
  }
  return isAccessor(findDescriptor(target, key)) || access.holdsMethod(key);
}

function defineStub(state: ProxyState, key: Key, descriptor: PropertyDescriptor): boolean {
  const { shell } = state;
  // The fields that a definition leaves out stay as they were.
  const replaced = hasOwn(shell, key) ? undefined : describe(state, key, true);
  if (replaced) {
    tryDefine(shell, key, replaced);
  }
  return tryDefine(shell, key, descriptor);
}

/** A `Proxy` can accept a property that is not configurable only if its shell has that too. */
function pin(state: ProxyState, key: Key): boolean {
  const { target, shell, pinned } = state;
  const shown = describe(state, key, true)!;
  shown.configurable = false;
  if (!isAccessor(shown)) {
    shown.writable = getOwnPropertyDescriptor(target, key)!.writable;
  }
  pinned[key] = true;
  return tryDefine(shell, key, shown);
}

function defineData(state: ProxyState, key: Key, descriptor: PropertyDescriptor): boolean {
  const { target, shell, access, pinned } = state;
  const needsPin = descriptor.configurable === false || pinned[key];
  // The view describes such a property as configurable.
  if (isFixed(target, key) && !needsPin) {
    delete descriptor.configurable;
  }
  const change = (): boolean => tryDefine(target, key, descriptor);
  const hasValue = hasOwn(descriptor, 'value');
  const isDone = hasValue ? access.replace(key, descriptor.value, change) : change();
  if (!isDone) {
    return false;
  }
  return needsPin ? pin(state, key) : Reflect.deleteProperty(shell, key);
}

export function defineOnView(state: ProxyState, key: Key, descriptor: PropertyDescriptor): boolean {
  const { shell } = state;
  const isForGood = isOnShell(state, key) && isFixed(shell, key);
  if (isForGood || !isExtensible(shell)) {
    return tryDefine(shell, key, descriptor);
  }
  if (restores(state, key, descriptor)) {
    return undo(state, key, descriptor.value);
  }
  const defineIt = isStub(state, key, descriptor) ? defineStub : defineData;
  return defineIt(state, key, descriptor);
}

/** Gives the view, or its heir, an own property as an assignment would. */
function assignOwn(receiver: object, key: Key, value: unknown): boolean {
  const enumerable = getOwnPropertyDescriptor(receiver, key)?.enumerable ?? true;
  return tryDefine(receiver, key, { value, writable: true, enumerable, configurable: true });
}

/** Whether the view describes a member as data that cannot be written. */
function isReadOnly(descriptor: PropertyDescriptor | undefined): boolean {
  return descriptor?.writable === false && typeof descriptor.value !== 'function';
}

export function assign(
  state: ProxyState,
  view: object,
  key: Key,
  value: unknown,
  receiver: object,
): boolean {
  const { target, shell, access, findTwin } = state;
  // `Reflect.set` would serve here too, but Hermes 0.12 makes the property permanent that way.
  const own = getOwnPropertyDescriptor(shell, key);
  if (own?.writable && own.configurable) {
    return assignOwn(receiver, key, value);
  }
  if (isStubbed(state, key) || isLeftOut(target, key)) {
    return Reflect.set(shell, key, value, receiver);
  }
  if (findTwin(key)) {
    return assignOwn(receiver, key, value);
  }

  if (isParentOf(view, receiver)) {
    const descriptor = findDescriptor(target, key);
    if (!isAccessor(descriptor)) {
      return !isReadOnly(descriptor) && assignOwn(receiver, key, value);
    }
  }
  // The wrapper of a spy looks like one, so this comes first.
  if (access.wasShown(key, value)) {
    return undo(state, key, value);
  }
  if (isSpy(value) && access.holdsMethod(key)) {
    return assignOwn(receiver, key, value);
  }
  const isNewOnClosedView = !isExtensible(shell) && !own && !findDescriptor(target, key);
  if (isNewOnClosedView) {
    return false;
  }
  access.write(key, value);
  return true;
}

export function remove(state: ProxyState, key: Key): boolean {
  const { target, shell, access, findTwin } = state;
  if (hasOwn(shell, key)) {
    return Reflect.deleteProperty(shell, key);
  }
  // A twin goes when its method does.
  const isTargets = !findTwin(key) && !isLeftOut(target, key);
  return !isTargets || access.replace(key, undefined, () => Reflect.deleteProperty(target, key));
}
