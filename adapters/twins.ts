// A twin is a method's promise form under its name plus a suffix, on a view or on the target. It
// serves the method that is there at each call, so it follows an override or a stub.
import { codedError } from '../helpers/errors/coded';
import { apply, isParentOf } from '../helpers/language/built-ins';
import { put } from '../helpers/language/properties';
import type { Callable } from '../types/functions';
import { adapt } from './adapt';
import { disguise } from './disguise';
import { follow } from './follow';
import { findDescriptor, type Holder, type Member } from './members';
import type { Settings } from './options';
import { type Chosen, isChosen } from './selection';
import { isTwin, markTwin } from './twin-mark';

export function twinName({ key }: Member, { suffix }: Settings): string {
  return (key as string) + suffix;
}

function asFunction(value: unknown): Callable | undefined {
  return typeof value === 'function' ? (value as Callable) : undefined;
}

/** The function that a member is known to hold, with no getter run. */
function methodOf({ descriptor }: Member): Callable | undefined {
  return asFunction(descriptor?.value);
}

function mayHoldChosenMethod(member: Chosen): boolean {
  const { choice, descriptor } = member;
  const method = methodOf(member);
  if (method) {
    return isChosen(choice, method);
  }
  const isKnownData = descriptor && !descriptor.get;
  return choice !== 'passed-over' && !isKnownData;
}

function nameTakenError(name: string, { key }: Member, thrower: Callable): Error {
  const problem = `The "options.suffix" property must give new names, but "${name}" exists.`;
  const remedy = `Choose another suffix, or exclude "${key as string}"`;
  return codedError('ERR_INVALID_ARG_VALUE', `${problem} ${remedy}`, thrower);
}

/** Whether a member is to get a twin. It throws for a method whose twin would hide a property. */
export function needsTwin(
  target: object,
  member: Chosen,
  settings: Settings,
  thrower: Callable,
): boolean {
  if (!mayHoldChosenMethod(member)) {
    return false;
  }
  const name = twinName(member, settings);
  // Not `in`, since a `Proxy` may claim any name.
  const taken = findDescriptor(target, name);
  if (!taken) {
    return true;
  }
  if (isTwin(taken, name)) {
    // A view hides the target's twin with one that has its own options.
    return !settings.inPlace;
  }
  if (methodOf(member)) {
    throw nameTakenError(name, member, thrower);
  }
  return false;
}

/** Whose method a twin serves. In place on a prototype, that is the instance's. */
function holderFor(receiver: unknown, target: object, inPlace: boolean | undefined): Holder {
  const isInstance = inPlace && isParentOf(target, receiver);
  return (isInstance ? receiver : target) as Holder;
}

/** Follows a member, and promisifies each function that it holds, if that is chosen. */
function followChosen(
  member: Chosen,
  settings: Settings,
  PromiseType: PromiseConstructor,
): (holder: Holder) => unknown {
  return follow(member, (fn) =>
    isChosen(member.choice, fn) ? adapt(fn, settings, PromiseType) : undefined,
  );
}

/** What a getter holds is unknown until it runs, so its twin is a hidden getter. */
function describeGetterTwin(
  target: object,
  member: Chosen,
  settings: Settings,
  PromiseType: PromiseConstructor,
): PropertyDescriptor {
  const { inPlace } = settings;
  const name = twinName(member, settings);
  const read = followChosen(member, settings, PromiseType);

  function get(this: unknown): Callable | undefined {
    const holder = holderFor(this, target, inPlace);
    return asFunction(read(holder));
  }
  function set(this: object, value: unknown): void {
    put(this, name, value, false);
  }
  markTwin(get, name);
  return { get, set, configurable: true };
}

/** A method's twin is a plain property, so that a test can stub it. */
function describeMethodTwin(
  target: object,
  member: Chosen,
  settings: Settings,
  PromiseType: PromiseConstructor,
): PropertyDescriptor {
  const { key, descriptor } = member;
  const { inPlace } = settings;
  const method = descriptor!.value as Callable;
  const usual = adapt(method, settings, PromiseType);
  const read = followChosen(member, settings, PromiseType);

  const twin = disguise(function (this: unknown) {
    const holder = holderFor(this, target, inPlace);
    const isReplaced = holder[key] !== method;
    const replacement = isReplaced ? asFunction(read(holder)) : undefined;
    return apply(replacement || usual, this, arguments);
  }, method);
  markTwin(twin, twinName(member, settings));

  const enumerable = !inPlace && descriptor!.enumerable;
  return { value: twin, writable: true, enumerable, configurable: true };
}

/** The twin of a member that needs one. */
export function describeTwin(
  target: object,
  member: Chosen,
  settings: Settings,
  PromiseType: PromiseConstructor,
): PropertyDescriptor {
  const describe = methodOf(member) ? describeMethodTwin : describeGetterTwin;
  return describe(target, member, settings, PromiseType);
}
