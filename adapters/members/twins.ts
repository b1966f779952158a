// A twin is a method's promise version under its name plus a suffix, on a view or on the target.
import { codedError } from '../../helpers/errors/coded';
import { apply } from '../../helpers/language/built-ins';
import { recall, remember, weakCache } from '../../helpers/language/weak-cache';
import type { Callable } from '../../types/functions';
import { type Conversion, convert, nameAfter } from './conversion';
import {
  asFunction,
  getterOf,
  type Holder,
  holderOf,
  isFixed,
  type Key,
  type Member,
  memberOf,
} from './members';
import { isChosen } from './selection';
import { isCopiedTwin, isTwin, markTwin } from './twin-mark';

/** Whose method a twin serves, given the `this` of a call. */
export type HolderFor = (receiver: unknown, key: Key) => object;

export function twinName({ settings }: Conversion, { key }: Member): string {
  return (key as string) + settings.suffix;
}

function mayHoldChosenMethod({ choose }: Conversion, member: Member): boolean {
  if (member.method) {
    return isChosen(choose(member), member.method);
  }
  return !!getterOf(member.descriptor) && choose(member) !== 'passed-over';
}

function nameTakenError(name: string, { key }: Member, thrower: Callable): Error {
  const problem = `The "options.suffix" property must give new names, but "${name}" exists.`;
  const remedy = `Choose another suffix, or leave "${key as string}" out`;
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
  // Not `hasMember`, since a `Proxy` may answer for any name.
  const holder = holderOf(target, name);
  if (!holder) {
    return true;
  }
  const existing = memberOf(holder, name);
  if (isTwin(existing)) {
    // A view hides the target's twin with one that has its own options.
    return !settings.inPlace || (isCopiedTwin(holder, existing) && !isFixed(target, name));
  }
  if (thrower && member.method) {
    throw nameTakenError(name, member, thrower);
  }
  return false;
}

/**
 * Returns a function that converts what was just read from a holder under the member's key, if that
 * is a chosen method. It calls `make` once for each function.
 */
export function following(
  conversion: Conversion,
  member: Member,
  make: (fn: Callable) => Callable,
): (value: unknown, holder: object) => Callable | undefined {
  const choice = conversion.choose(member);
  const made = weakCache<Callable | undefined>();
  return (value, holder) => {
    const fn = asFunction(value);
    if (!fn) {
      return undefined;
    }
    const converted = recall(made, fn) || (isChosen(choice, fn) ? make(fn) : undefined);
    // Without `WeakMap` the cache is strong. It may hold the target's function, but not an
    // instance's, which may be bound to the instance and so keep that alive.
    remember(made, fn, converted, holder === conversion.target ? 0 : undefined);
    return converted;
  };
}

/** It calls whatever its method is just then, and so follows an override or a stub. */
export function makeTwin(
  conversion: Conversion,
  member: Member,
  method: Callable,
  holderFor: HolderFor,
): Callable {
  const key = member.key as string;
  const usual = convert(conversion, method, key);
  let follow: ReturnType<typeof following> | undefined;

  function replacement(current: unknown, holder: object): Callable | undefined {
    follow ||= following(conversion, member, (fn) => convert(conversion, fn, key));
    return follow(current, holder);
  }
  const twin = nameAfter(method, function (this: unknown) {
    const holder = holderFor(this, key);
    const current = (holder as Holder)[key];
    const callee = current === method ? usual : replacement(current, holder) || usual;
    return apply(callee, this, arguments);
  });
  markTwin(twin, twinName(conversion, member), conversion.target);
  return twin;
}
