// Adds twins to the target itself.
import { invalid } from '../helpers/errors/coded';
import { isExtensible, isParentOf } from '../helpers/language/built-ins';
import { define } from '../helpers/language/properties';
import { conversionOf } from './members/conversion';
import { membersOf } from './members/members';
import { describeTwin, needsTwin, twinName } from './members/twins';
import type { Settings } from './wrapper/options';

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
