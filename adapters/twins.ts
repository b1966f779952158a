// A twin is a method's promise form under its name plus a suffix, on a view or on the target itself.
import { codedError, invalid } from '../helpers/errors/coded';
import { apply, isExtensible, isParentOf } from '../helpers/language/built-ins';
import { define, put } from '../helpers/language/properties';
import type { Callable } from '../types/functions';
import { adapt } from './adapt';
import { disguise } from './disguise';
import { follow } from './follow';
import { findDescriptor } from './members';
import type { Settings } from './options';
import { type Chosen, chooseMembers, isChosen, isTwin, markTwin } from './selection';

/** A member's twin, if it needs one. It serves the method that is there at each call, so it follows an override or a stub. */
export function describeTwin(
  target: object,
  member: Chosen,
  settings: Settings,
  PromiseType: PromiseConstructor,
  thrower: Callable,
): PropertyDescriptor | undefined {
  const { choice, descriptor } = member;
  const { inPlace, suffix } = settings;
  const method =
    typeof descriptor?.value === 'function' ? (descriptor.value as Callable) : undefined;
  if (
    method ? !isChosen(choice, method) : choice === 'passed-over' || (descriptor && !descriptor.get)
  ) {
    return undefined;
  }
  const key = member.key as string;
  const name = key + suffix;
  // Not `in`, since a `Proxy` may claim any name.
  const taken = findDescriptor(target, name);
  if (taken && method && !isTwin(taken, name)) {
    const message = `The "options.suffix" property must give new names, but "${name}" exists. Choose another suffix, or exclude "${key}"`;
    throw codedError('ERR_INVALID_ARG_VALUE', message, thrower);
  }
  // A view hides the target's twin with one that has its own options.
  if (taken && (inPlace || !isTwin(taken, name))) {
    return undefined;
  }

  const convert = (fn: Callable) =>
    isChosen(choice, fn) ? adapt(fn, settings, PromiseType) : undefined;
  const read = follow(member, convert, false);
  const holderOf = (receiver: unknown) =>
    (inPlace && isParentOf(target, receiver) ? receiver : target) as Record<string, unknown>;
  if (!method) {
    // What a getter holds is unknown until it runs, so its twin is hidden.
    return {
      get: markTwin(function (this: unknown) {
        return read(holderOf(this));
      }, name),
      set(value: unknown) {
        put(this, name, value, false);
      },
      configurable: true,
    };
  }
  const usual = convert(method)!;
  const twin = disguise(function (this: unknown) {
    const holder = holderOf(this);
    return apply(
      (holder[key] !== method && (read(holder) as Callable | undefined)) || usual,
      this,
      arguments,
    );
  }, method);
  return {
    value: markTwin(twin, name),
    writable: true,
    enumerable: !inPlace && descriptor!.enumerable,
    configurable: true,
  };
}

export function addTwins(
  target: object,
  settings: Settings,
  PromiseType: PromiseConstructor,
): object {
  // All that can be refused comes first, so that a refusal changes nothing.
  const twins = chooseMembers(target, settings)
    .map((member) => ({
      key: member.key as string,
      twin: describeTwin(target, member, settings, PromiseType, addTwins),
    }))
    .filter(({ twin }) => twin);
  if (twins.length && !isExtensible(target)) {
    throw invalid(
      '"target" argument',
      'extensible, for option "inPlace"',
      target,
      addTwins,
      'ERR_INVALID_ARG_VALUE',
    );
  }
  for (const { key, twin } of twins) {
    define(target, key + settings.suffix, twin!);
  }
  return target;
}
