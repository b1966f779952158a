// Adds twins to the target itself.
import { invalid } from '../helpers/errors/coded';
import { apply, isExtensible, isParentOf } from '../helpers/language/built-ins';
import { define } from '../helpers/language/properties';
import type { Callable } from '../types/functions';
import { disguise } from './disguise';
import { type Convert, converter, follow } from './follow';
import { type Member, membersOf } from './members';
import type { Settings } from './options';
import { chooser, isChosen } from './selection';
import { markTwin, needsTwin } from './twins';

/** The twin serves the method that its receiver has just then, so it follows a subclass's override or a test's stub. */
function describeTwin(target: object, member: Member, convert: Convert, usual: Callable | undefined): PropertyDescriptor {
  const read = follow(member, convert, false);
  const holderOf = (receiver: unknown): Record<PropertyKey, unknown> =>
    (isParentOf(target, receiver) ? receiver : target) as Record<PropertyKey, unknown>;
  if (!usual) {
    return { get: markTwin(function (this: unknown) { return read(holderOf(this)); }), configurable: true };
  }

  const { key } = member;
  const method = member.descriptor!.value as Callable;
  const twin = disguise(function (this: unknown) {
    const holder = holderOf(this);
    return apply((holder[key] !== method && (read(holder) as Callable | undefined)) || usual, this, arguments);
  }, method);
  return { value: markTwin(twin), writable: true, configurable: true };
}

export function addTwins(target: object, settings: Settings, PromiseType: PromiseConstructor): object {
  const suffix = settings.suffix!;
  const choose = chooser(target, settings);

  // All that can be refused comes first, so that a refusal changes nothing.
  const twins: [string, PropertyDescriptor][] = [];
  for (const member of membersOf(target, settings.include)) {
    const choice = choose(member);
    const held: unknown = member.descriptor?.value;
    const method = typeof held === 'function' ? (held as Callable) : undefined;
    if ((method ? isChosen(choice, method) : choice !== 'passed-over') && needsTwin(target, member, suffix, addTwins)) {
      const convert = converter(choice, settings, PromiseType);
      twins.push([(member.key as string) + suffix, describeTwin(target, member, convert, method && convert(method))]);
    }
  }
  if (twins.length && !isExtensible(target)) {
    throw invalid('"target" argument', 'extensible, for option "inPlace"', target, addTwins, 'ERR_INVALID_ARG_VALUE');
  }

  for (const [name, descriptor] of twins) {
    define(target, name, descriptor);
  }
  return target;
}
