// The descriptors that a view which is a `Proxy` gives and takes. Test tools stub through them.
import { getOwnPropertyDescriptor, hasOwn, isExtensible } from '../../helpers/language/built-ins';
import { unpolluted } from '../../helpers/language/properties';
import {
  getterOf,
  isAccessor,
  isFixed,
  isLeftOut,
  type Key,
  type Member,
  memberOf,
} from '../members/members';
import { addNote } from './notes';
import { isConverted } from './origins';
import { readPastStubs, type ViewState } from './reads';
import { assignValue, isEnumerable, isWriteBack, replacedRole } from './writes';

/** It passes over stubs, since a spy that takes its place calls it. */
function describeAccessor(state: ViewState, key: Key, enumerable: boolean): PropertyDescriptor {
  const get = (): unknown => readPastStubs(state, key);
  const set = (value: unknown): void => void assignValue(state, key, value, state.view);
  addNote(state.origins, get, { key });
  return { get, set, enumerable, configurable: true };
}

/**
 * An inherited method or accessor is described as an own one, though it is not listed. Otherwise a
 * test tool would find the target's on the prototype, and save and restore that.
 */
function describePastStubs(state: ViewState, key: Key): PropertyDescriptor | undefined {
  const { target, methods, twins } = state;
  const member = memberOf(target, key);
  const twinned = twins.memberBehind(key);
  const { descriptor, method, origin } = twinned || member;
  const enumerable = isEnumerable(member, twinned);
  if (isAccessor(descriptor)) {
    return describeAccessor(state, key, enumerable);
  }
  if (!descriptor && !twinned) {
    return undefined;
  }
  const value = readPastStubs(state, key);
  const isWrapped = !!method && value !== method;
  if (!isWrapped && origin !== 'own') {
    return undefined;
  }
  // A stub that stays on the view needs no writable target.
  const takesStub = !!twinned || isConverted(method && methods.roleOf(member, method));
  return { value, writable: !!descriptor?.writable || takesStub, enumerable, configurable: true };
}

function describeNow(state: ViewState, key: Key): PropertyDescriptor | undefined {
  const stub = getOwnPropertyDescriptor(state.stubs, key);
  return stub || (isLeftOut(state.target, key) ? undefined : describePastStubs(state, key));
}

function tryDefine(holder: object, key: Key, descriptor: PropertyDescriptor): boolean {
  return Reflect.defineProperty(holder, key, unpolluted(descriptor));
}

/**
 * A `Proxy` can show a property that is not configurable only if its shell has a copy. The language
 * lets neither the stubs nor the target lose such a property, so it is there to be described.
 */
function pin(state: ViewState, key: Key): void {
  const { target, shell, stubs } = state;
  const copy = describeNow(state, key)!;
  copy.configurable = false;
  if (!isAccessor(copy) && !hasOwn(stubs, key)) {
    copy.writable = getOwnPropertyDescriptor(target, key)!.writable;
  }
  tryDefine(shell, key, copy);
}

/** Whether the language now forbids the view to differ from its shell under this key. */
function isSettled(shell: object, key: Key): boolean {
  const copy = getOwnPropertyDescriptor(shell, key);
  return copy ? !copy.writable : !isExtensible(shell);
}

export function describe(state: ViewState, key: Key): PropertyDescriptor | undefined {
  const { shell } = state;
  if (!isSettled(shell, key)) {
    if (!hasOwn(shell, key)) {
      return describeNow(state, key);
    }
    pin(state, key);
  }
  return getOwnPropertyDescriptor(shell, key);
}

/** Defining over the target's accessor would lose it, since the view describes one of its own. */
function staysOnView(state: ViewState, member: Member, descriptor: PropertyDescriptor): boolean {
  const { target, stubs, twins } = state;
  const { key } = member;
  const isOurs = isLeftOut(target, key) || !!twins.memberBehind(key) || isFixed(stubs, key);
  if (isOurs || isAccessor(descriptor)) {
    return true;
  }
  if (!hasOwn(descriptor, 'value')) {
    return hasOwn(stubs, key);
  }
  return isAccessor(member.descriptor) || isConverted(replacedRole(state, member, undefined));
}

function defineStub(state: ViewState, key: Key, descriptor: PropertyDescriptor): boolean {
  // The fields that a definition leaves out stay as they were.
  const replaced = describeNow(state, key);
  if (replaced) {
    tryDefine(state.stubs, key, replaced);
  }
  return tryDefine(state.stubs, key, descriptor);
}

function defineOnTarget(state: ViewState, member: Member, descriptor: PropertyDescriptor): boolean {
  const { target, shell, stubs, methods } = state;
  const { key } = member;
  // The view describes such a property as configurable, until it is pinned.
  if (isFixed(target, key) && !hasOwn(shell, key)) {
    delete descriptor.configurable;
  }
  function store(value: unknown): boolean {
    descriptor.value = value;
    return tryDefine(target, key, descriptor);
  }
  const isDone = hasOwn(descriptor, 'value')
    ? methods.write(member, descriptor.value, store)
    : tryDefine(target, key, descriptor);
  return isDone && Reflect.deleteProperty(stubs, key);
}

/** Whether the language allows a definition over the shell's copy. It changes nothing. */
function fitsPin(shell: object, key: Key, descriptor: PropertyDescriptor): boolean {
  const copy = getOwnPropertyDescriptor(shell, key);
  const trial = {};
  return !copy || (tryDefine(trial, key, copy) && tryDefine(trial, key, descriptor));
}

export function defineOnView(state: ViewState, key: Key, descriptor: PropertyDescriptor): boolean {
  const { target, shell, stubs } = state;
  if (isSettled(shell, key)) {
    return tryDefine(shell, key, descriptor);
  }
  if (!fitsPin(shell, key, descriptor)) {
    return false;
  }
  const member = memberOf(target, key);
  const isStub = staysOnView(state, member, descriptor);
  const restores =
    descriptor.configurable !== false &&
    isWriteBack(state, member, getterOf(descriptor) || descriptor.value);
  // A tool may restore twice, so the second time must leave the target alone.
  if (restores && (isStub || hasOwn(stubs, key))) {
    return Reflect.deleteProperty(stubs, key);
  }
  const isPermanent = descriptor.configurable === false || hasOwn(shell, key);
  const isDone = isStub
    ? defineStub(state, key, descriptor)
    : defineOnTarget(state, member, descriptor);
  if (isDone && (isPermanent || isFixed(stubs, key))) {
    pin(state, key);
  }
  return isDone;
}
