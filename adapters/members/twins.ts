// A twin is a method's promise form under its name plus a suffix, on a view or on the target. It
// serves the method that is there at each call, so it follows an override or a stub.
import { codedError } from '../../helpers/errors/coded';
import { disguise } from '../../helpers/forms/disguise';
import { apply, getOwnPropertyDescriptor } from '../../helpers/language/built-ins';
import { put } from '../../helpers/language/properties';
import type { Callable } from '../../types/functions';
import { type Conversion, promisifyMethod } from './conversion';
import { follow } from './follow';
import {
  asFunction,
  type Holder,
  holderOf,
  isFixed,
  type Key,
  type Member,
  methodOf,
} from './members';
import { isChosen } from './selection';
import { isCopiedTwin, isTwin, markTwin } from './twin-mark';

/** Whose method a twin serves, given the `this` of a call. */
export type HolderFor = (receiver: unknown, key: Key) => object;

export function twinName({ settings }: Conversion, { key }: Member): string {
  return (key as string) + settings.suffix;
}

function mayHoldChosenMethod({ choose }: Conversion, member: Member): boolean {
  const { descriptor } = member;
  const method = methodOf(member);
  if (method) {
    return isChosen(choose(member), method);
  }
  const isKnownData = descriptor && !descriptor.get;
  return !isKnownData && choose(member) !== 'passed-over';
}

function nameTakenError(name: string, { key }: Member, thrower: Callable): Error {
  const problem = `The "options.suffix" property must give new names, but "${name}" exists.`;
  const remedy = `Choose another suffix, or exclude "${key as string}"`;
  return codedError('ERR_INVALID_ARG_VALUE', `${problem} ${remedy}`, thrower);
}

/**
 * Whether a member is to get a twin. Given a `thrower`, it throws for a method whose twin would
 * hide a property.
 */
export function needsTwin(conversion: Conversion, member: Member, thrower?: Callable): boolean {
  if (!mayHoldChosenMethod(conversion, member)) {
    return false;
  }
  const { target, settings } = conversion;
  const name = twinName(conversion, member);
  // Not `in`, since a `Proxy` may claim any name.
  const holder = holderOf(target, name);
  if (!holder) {
    return true;
  }
  if (isTwin(getOwnPropertyDescriptor(holder, name), name)) {
    // A view hides the target's twin with one that has its own options.
    return !settings.inPlace || (isCopiedTwin(holder, name) && !isFixed(target, name));
  }
  if (thrower && methodOf(member)) {
    throw nameTakenError(name, member, thrower);
  }
  return false;
}

/** Returns a reader of the promise version of a holder's function, if that is chosen. */
function followChosen(
  conversion: Conversion,
  member: Member,
): (holder: object) => Callable | undefined {
  const convert = follow(conversion.target, member, (_, fn) =>
    isChosen(conversion.choose(member), fn) ? promisifyMethod(conversion, member, fn) : undefined,
  );
  return (holder) => {
    const fn = asFunction((holder as Holder)[member.key]);
    return fn && convert(fn, holder);
  };
}

/** What a getter holds is unknown until it runs, so its twin is a hidden getter. */
function describeGetterTwin(
  conversion: Conversion,
  member: Member,
  holderFor: HolderFor,
): PropertyDescriptor {
  const name = twinName(conversion, member);
  const read = followChosen(conversion, member);

  function get(this: unknown): Callable | undefined {
    return read(holderFor(this, member.key));
  }
  function set(this: object, value: unknown): void {
    put(this, name, value, false);
  }
  markTwin(get, name, conversion.target);
  return { get, set, enumerable: false, configurable: true };
}

/** A method's twin is a plain property, so that a test can stub it. */
function describeMethodTwin(
  conversion: Conversion,
  member: Member,
  holderFor: HolderFor,
): PropertyDescriptor {
  const { key, descriptor } = member;
  const method = descriptor!.value as Callable;
  const usual = promisifyMethod(conversion, member, method);
  let read: ReturnType<typeof followChosen> | undefined;

  function replacementOn(holder: object): Callable | undefined {
    read ||= followChosen(conversion, member);
    return read(holder);
  }
  const twin = disguise(function (this: unknown) {
    const holder = holderFor(this, key);
    const isReplaced = (holder as Holder)[key] !== method;
    const replacement = isReplaced ? replacementOn(holder) : undefined;
    return apply(replacement || usual, this, arguments);
  }, method);
  markTwin(twin, twinName(conversion, member), conversion.target);

  const enumerable = !conversion.settings.inPlace && descriptor!.enumerable;
  return { value: twin, writable: true, enumerable, configurable: true };
}

/** The twin of a member that needs one. */
export function describeTwin(
  conversion: Conversion,
  member: Member,
  holderFor: HolderFor,
): PropertyDescriptor {
  const describe = methodOf(member) ? describeMethodTwin : describeGetterTwin;
  return describe(conversion, member, holderFor);
}
