// One call of promisifyAll: what its views and twins all need.
import { getPrototypeOf } from '../../helpers/language/built-ins';
import type { Callable } from '../../types/functions';
import { adapt } from '../wrapper/adapt';
import type { Settings } from '../wrapper/options';
import { defaultForm } from './answers';
import { memberOf, type Traits } from './members';
import { type Choose, chooserFor } from './selection';
import { isSpy } from './spies';

/** It lives as long as a view or a twin, and so holds none of the target's values. */
export interface Conversion {
  target: object;
  /** Those for each method. */
  settings: Settings;
  PromiseType: PromiseConstructor;
  choose: Choose;
}

export function conversionOf(
  target: object,
  settings: Settings,
  PromiseType: PromiseConstructor,
): Conversion {
  return { target, settings, PromiseType, choose: chooserFor(target, settings) };
}

/** The promise version of a function that a member holds. */
export function promisifyMethod(conversion: Conversion, member: Traits, fn: Callable): Callable {
  const { target, settings, PromiseType } = conversion;
  const key = member.key as string;
  // A spy may stand in the place of a method, or hide an inherited one.
  const hidden = isSpy(fn) ? memberOf(getPrototypeOf(target) as object | null, key) : member;
  const place = { key, givesOwnResult: member.givesOwnResult || hidden.givesOwnResult };
  return adapt(fn, settings, PromiseType, defaultForm(fn, place, settings, PromiseType));
}
