// Adds twins to the target itself.
import { invalid } from '../helpers/errors/coded';
import { isExtensible, isParentOf } from '../helpers/language/built-ins';
import { define, put } from '../helpers/language/properties';
import type { Callable } from '../types/functions';
import { type Conversion, conversionOf, convertMethod } from './members/conversion';
import { type Holder, type Member, membersOf } from './members/members';
import { markTwin } from './members/twin-mark';
import { following, type HolderFor, makeTwin, needsTwin, twinName } from './members/twins';
import type { Settings } from './wrapper/options';

/** What a getter holds is unknown until it runs, so its twin is a getter too. */
function describeGetterTwin(
  conversion: Conversion,
  member: Member,
  holderFor: HolderFor,
): PropertyDescriptor {
  const key = member.key as string;
  const name = twinName(conversion, member);
  const follow = following(conversion, member, (fn) => convertMethod(conversion, fn, key));

  function get(this: unknown): Callable | undefined {
    const holder = holderFor(this, key);
    return follow((holder as Holder)[key], holder);
  }
  function set(this: object, value: unknown): void {
    put(this, name, value, false);
  }
  markTwin(get, name, conversion.target);
  return { get, set, enumerable: false, configurable: true };
}

function describeTwin(
  conversion: Conversion,
  member: Member,
  holderFor: HolderFor,
): PropertyDescriptor {
  if (!member.method) {
    return describeGetterTwin(conversion, member, holderFor);
  }
  const value = makeTwin(conversion, member, member.method, holderFor);
  return { value, writable: true, enumerable: false, configurable: true };
}

export function addTwins(
  target: object,
  settings: Settings,
  PromiseType: PromiseConstructor,
): object {
  const conversion = conversionOf(target, settings, PromiseType);
  // On a prototype, a twin serves the instance's method.
  const holderFor = (receiver: unknown): object =>
    isParentOf(target, receiver) ? (receiver as object) : target;

  // All that can be refused comes first, so that a refusal changes nothing.
  const twins: { name: string; descriptor: PropertyDescriptor }[] = [];
  for (const member of membersOf(target, settings.include)) {
    if (needsTwin(conversion, member, addTwins)) {
      const descriptor = describeTwin(conversion, member, holderFor);
      twins[twins.length] = { name: twinName(conversion, member), descriptor };
    }
  }
  if (twins.length > 0 && !isExtensible(target)) {
    const allowed = 'extensible, for option "inPlace"';
    throw invalid('"target" argument', allowed, target, addTwins, 'ERR_INVALID_ARG_VALUE');
  }

  for (const { name, descriptor } of twins) {
    define(target, name, descriptor);
  }
  return target;
}
