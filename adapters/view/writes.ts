// Where an assignment to a view goes, on every engine. What replaces a converted method or a twin
// stays on the view, and all else reaches the target.
import { codedError } from '../../helpers/errors/coded';
import {
  call,
  getOwnPropertyDescriptor,
  hasOwn,
  isExtensible,
  isParentOf,
} from '../../helpers/language/built-ins';
import { peek } from '../../helpers/language/peek';
import { put } from '../../helpers/language/properties';
import {
  asFunction,
  getterOf,
  type Holder,
  isAccessor,
  isFixed,
  type Key,
  type Member,
  memberOf,
} from '../members/members';
import { isConverted, originOf, type Role } from './origins';
import type { ViewState } from './reads';

/** The role of the method that `value` would replace, if there is one. */
export function replacedRole(state: ViewState, member: Member, value: unknown): Role | undefined {
  const { target, methods, conversion } = state;
  if (!getterOf(member.descriptor)) {
    return member.method && methods.roleOf(member, member.method);
  }
  const choice = conversion.settings.suffix ? 'passed-over' : conversion.choose(member);
  if (choice === 'named') {
    return choice;
  }
  // Only running the getter tells a method from an empty slot for a handler.
  const mayBeStub = choice === 'matched' && typeof value === 'function';
  const fn = mayBeStub ? asFunction(peek(target, [member.key])) : undefined;
  return fn && methods.roleOf(member, fn);
}

/** Whether a value is what the view itself gave for a key, so that writing it undoes a stub. */
export function isWriteBack(state: ViewState, { key, method }: Member, value: unknown): boolean {
  const origin = originOf(state.origins, value);
  // A function under two keys may have one wrapper for both.
  return !!origin && (origin.key === key || (!!method && state.methods.read(key) === value));
}

/** A twin is enumerable if its method is. That of a getter is not, since it may be no method. */
export function isEnumerable(member: Member, twinned?: Member): boolean {
  return twinned
    ? !!twinned.method && !!twinned.descriptor?.enumerable
    : !!member.descriptor?.enumerable;
}

function ambiguityError(key: string): Error {
  const problem = `The method "${key}" is chosen only by a RegExp, so this may be a stub or a handler`;
  const remedy = 'For a stub, name the method in "include". For a handler, assign to the target';
  return codedError('ERR_AMBIGUOUS_ARGUMENT', `${problem}. ${remedy}`, ambiguityError);
}

function hasDataStub({ stubs }: ViewState, key: Key): boolean {
  return hasOwn(stubs, key) && !isAccessor(getOwnPropertyDescriptor(stubs, key));
}

function assignStub(state: ViewState, member: Member, value: unknown, role?: Role): boolean {
  const { shell, stubs, twins } = state;
  const { key } = member;
  if (!isExtensible(shell)) {
    return false;
  }
  if (isWriteBack(state, member, value) && !isFixed(stubs, key)) {
    delete stubs[key];
  } else if (hasDataStub(state, key)) {
    stubs[key] = value;
  } else if (role === 'matched') {
    throw ambiguityError(key as string);
  } else {
    put(stubs, key, value, isEnumerable(member, twins.memberBehind(key)));
  }
  return true;
}

/** An object that inherits from the view gets an own property, as from any prototype. */
function assignToHeir(heir: object, key: Key, value: unknown): boolean {
  if (!isExtensible(heir)) {
    return false;
  }
  put(heir, key, value);
  return true;
}

/** An assignment past any accessor among the stubs. It returns whether it was allowed. */
export function assignValue(state: ViewState, key: Key, value: unknown, receiver: object): boolean {
  const { target, shell, view, methods, twins } = state;
  const member = memberOf(target, key);
  const { descriptor } = member;
  const isOurs = hasDataStub(state, key) || !!twins.memberBehind(key);
  const role = isOurs ? undefined : replacedRole(state, member, value);
  const staysOnView = isOurs || isConverted(role);

  const runsSetter = !staysOnView && isAccessor(descriptor);
  if (!runsSetter && isParentOf(view, receiver)) {
    const isReadOnlyData = !isOurs && !member.method && descriptor?.writable === false;
    return !isReadOnlyData && assignToHeir(receiver, key, value);
  }
  if (staysOnView) {
    return assignStub(state, member, value, role);
  }
  const isNewOnClosedView = !descriptor && !isExtensible(shell) && !hasOwn(shell, key);
  if (isNewOnClosedView) {
    return false;
  }
  return methods.write(member, value, (stored) => {
    // Writing back what is there must also work on a frozen target.
    if (stored === value || (target as Holder)[key] !== stored) {
      (target as Holder)[key] = stored;
    }
    return true;
  });
}

export function assign(state: ViewState, key: Key, value: unknown, receiver: object): boolean {
  const stub = getOwnPropertyDescriptor(state.stubs, key);
  if (!stub || !isAccessor(stub)) {
    return stub?.writable !== false && assignValue(state, key, value, receiver);
  }
  if (stub.set) {
    call(stub.set, receiver, value);
  }
  return !!stub.set;
}
