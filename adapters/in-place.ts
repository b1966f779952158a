// Adds twins to the target itself.
import { invalid } from '../helpers/errors/coded';
import { isExtensible } from '../helpers/language/built-ins';
import { define } from '../helpers/language/properties';
import type { Settings } from './options';
import { chooseMembers } from './selection';
import { describeTwin, needsTwin, twinName } from './twins';

export function addTwins(
  target: object,
  settings: Settings,
  PromiseType: PromiseConstructor,
): object {
  // All that can be refused comes first, so that a refusal changes nothing.
  const twins: { name: string; descriptor: PropertyDescriptor }[] = [];
  for (const member of chooseMembers(target, settings)) {
    if (needsTwin(target, member, settings, addTwins)) {
      const descriptor = describeTwin(target, member, settings, PromiseType);
      twins[twins.length] = { name: twinName(member, settings), descriptor };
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
