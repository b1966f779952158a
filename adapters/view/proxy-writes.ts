// Where a change to a view that is a `Proxy` goes: a stub stays on the view, and all else reaches
// the target.
import {
  getOwnPropertyDescriptor,
  hasOwn,
  isExtensible,
  isParentOf,
} from '../../helpers/language/built-ins';
import { unpolluted } from '../../helpers/language/properties';
import { recall } from '../../helpers/language/weak-cache';
import { holderOf, isFixed, isLeftOut, type Key, memberOf, methodOf } from '../members/members';
import { describe, isOnShell, type Parts } from './proxy-parts';
import { isSpy } from '../members/spies';

function tryDefine(holder: object, key: Key, descriptor: PropertyDescriptor): boolean {
  return Reflect.defineProperty(holder, key, unpolluted(descriptor));
}

function isAccessor(descriptor: PropertyDescriptor): boolean {
  return hasOwn(descriptor, 'get') || hasOwn(descriptor, 'set');
}

/** Whether a definition puts back what the view itself gave for the key. */
function restores(parts: Parts, key: Key, descriptor: PropertyDescriptor): boolean {
  const { target, access, findTwin, getters } = parts;
  const field = isAccessor(descriptor) ? 'get' : 'value';
  const fn: unknown = descriptor[field];
  if (typeof fn !== 'function' || descriptor.configurable === false) {
    return false;
  }
  const twin = findTwin(key);
  if (twin) {
    return fn === twin.descriptor[field];
  }
  if (field === 'get') {
    return recall(getters, fn) === key;
  }
  // A constructor is shown as itself.
  const isShownAsItIs = fn === methodOf(memberOf(target, key)) && fn === access.read(key);
  return isShownAsItIs || access.wasShown(key, fn);
}

/** Takes a stub away. If there is none, the method may have been replaced on the target. */
function restore(parts: Parts, key: Key, { value }: PropertyDescriptor): boolean {
  const { shell, access } = parts;
  if (hasOwn(shell, key)) {
    return Reflect.deleteProperty(shell, key);
  }
  if (access.wasShown(key, value)) {
    access.write(key, value);
  }
  return true;
}

/** A definition is a stub if it is an accessor, or a value in place of anything but data. */
function isStub(parts: Parts, key: Key, descriptor: PropertyDescriptor): boolean {
  const { target, findTwin } = parts;
  if (isAccessor(descriptor) || findTwin(key) || isLeftOut(target, key)) {
    return true;
  }
  if (!hasOwn(descriptor, 'value')) {
    return isOnShell(parts, key);
  }
  const member = memberOf(target, key);
  return !!methodOf(member) || isAccessor(member.descriptor || {});
}

function defineStub(parts: Parts, key: Key, descriptor: PropertyDescriptor): boolean {
  const { shell } = parts;
  // The fields that a definition leaves out stay as they were.
  const replaced = hasOwn(shell, key) ? undefined : describe(parts, key, true);
  if (replaced) {
    tryDefine(shell, key, replaced);
  }
  return tryDefine(shell, key, descriptor);
}

/** A `Proxy` can accept a property that is not configurable only if its shell has that too. */
function pin(parts: Parts, key: Key): boolean {
  const { target, shell, pinned } = parts;
  const shown = describe(parts, key, true)!;
  shown.configurable = false;
  if (!isAccessor(shown)) {
    shown.writable = getOwnPropertyDescriptor(target, key)!.writable;
  }
  pinned[key] = true;
  return tryDefine(shell, key, shown);
}

function defineData(parts: Parts, key: Key, descriptor: PropertyDescriptor): boolean {
  const { target, shell, access, pinned } = parts;
  const needsPin = descriptor.configurable === false || pinned[key];
  // The view describes such a property as configurable.
  if (isFixed(target, key) && !needsPin) {
    delete descriptor.configurable;
  }
  access.notice(key, descriptor.value);
  if (!tryDefine(target, key, descriptor)) {
    return false;
  }
  return needsPin ? pin(parts, key) : Reflect.deleteProperty(shell, key);
}

export function defineOnView(parts: Parts, key: Key, descriptor: PropertyDescriptor): boolean {
  const { shell } = parts;
  const isForGood = isOnShell(parts, key) && isFixed(shell, key);
  if (isForGood || !isExtensible(shell)) {
    return tryDefine(shell, key, descriptor);
  }
  if (restores(parts, key, descriptor)) {
    return restore(parts, key, descriptor);
  }
  const defineIt = isStub(parts, key, descriptor) ? defineStub : defineData;
  return defineIt(parts, key, descriptor);
}

/** Gives the view, or an object that inherits from it, an own property as an assignment would. */
function assignOwn(receiver: object, key: Key, value: unknown): boolean {
  const enumerable = getOwnPropertyDescriptor(receiver, key)?.enumerable ?? true;
  return tryDefine(receiver, key, { value, writable: true, enumerable, configurable: true });
}

/**
 * Jest, Jasmine and `sinon.replace` assign their spy, right after they have read the method and
 * then its descriptor. A spy that a program assigns may be a handler, which the target must get.
 */
function isSpyOfTool(parts: Parts, key: Key, value: unknown, isOnHeir: boolean): boolean {
  const wasInspected = parts.lastRead === key && (parts.wasDescribed || isOnHeir);
  return wasInspected && isSpy(value);
}

export function assign(
  parts: Parts,
  view: object,
  key: Key,
  value: unknown,
  receiver: object,
): boolean {
  const { target, shell, access, findTwin } = parts;
  const isOnHeir = isParentOf(view, receiver);
  const isToolsSpy = isSpyOfTool(parts, key, value, isOnHeir);
  parts.lastRead = undefined;

  // `Reflect.set` would serve here too, but Hermes 0.12 makes the property permanent that way.
  const own = getOwnPropertyDescriptor(shell, key);
  if (own?.writable && own.configurable) {
    return assignOwn(receiver, key, value);
  }
  if (isOnShell(parts, key) || isLeftOut(target, key)) {
    return Reflect.set(shell, key, value, receiver);
  }
  const isPrivateKey = !holderOf(target, key) && (isOnHeir || !isExtensible(shell));
  if (findTwin(key) || isToolsSpy || isPrivateKey) {
    return assignOwn(receiver, key, value);
  }
  access.write(key, value);
  return true;
}

export function remove(parts: Parts, key: Key): boolean {
  const { target, shell, findTwin } = parts;
  if (hasOwn(shell, key)) {
    return Reflect.deleteProperty(shell, key);
  }
  // A twin goes when its method does.
  const isTargets = !findTwin(key) && !isLeftOut(target, key);
  return !isTargets || Reflect.deleteProperty(target, key);
}
