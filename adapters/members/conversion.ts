// One call of promisifyAll: what its views and twins all need.
import type { Callable } from '../../types/functions';
import { adapt } from '../wrapper/adapt';
import { methodForm } from './async';
import { type Member, membersOf } from './members';
import type { Settings } from '../wrapper/options';
import { type Choose, chooserFor } from './selection';

export interface Conversion {
  target: object;
  /** Those for each method. */
  settings: Settings;
  PromiseType: PromiseConstructor;
  /** Those that the target had at the call. */
  members: Member[];
  choose: Choose;
}

export function conversionOf(
  target: object,
  settings: Settings,
  PromiseType: PromiseConstructor,
): Conversion {
  const members = membersOf(target, settings.include);
  return { target, settings, PromiseType, members, choose: chooserFor(target, settings) };
}

/** The promise version of a function that a member holds. */
export function promisifyMethod(conversion: Conversion, member: Member, fn: Callable): Callable {
  const { target, settings, PromiseType } = conversion;
  return adapt(fn, settings, PromiseType, methodForm(target, member, fn));
}
