// One call of promisifyAll, and how it converts a function.
import { setForm } from '../../helpers/forms/tags';
import { apply, getOwnPropertyDescriptor } from '../../helpers/language/built-ins';
import { defineHidden } from '../../helpers/language/mirror';
import type { Callable } from '../../types/functions';
import { adapt } from '../wrapper/adapt';
import type { Settings } from '../wrapper/options';
import { defaultForm } from './answers';
import { type Choose, chooserFor } from './selection';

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

/**
 * The promise version of the method under `key`, or of the target itself if there is no key. It has
 * none of the function's properties, and may be the function's own `promisify.custom`.
 */
export function convert(
  { settings, PromiseType }: Pick<Conversion, 'settings' | 'PromiseType'>,
  fn: Callable,
  key?: string,
): Callable {
  return adapt(fn, settings, PromiseType, (wrapper) => wrapper, defaultForm(fn, key, PromiseType));
}

/** The same for a caller to hold: a new function, whatever the method's own form. */
export function convertMethod(conversion: Conversion, fn: Callable, key: string): Callable {
  const converted = convert(conversion, fn, key);
  // A fixed `this`, which every view has, takes a wrapper of ours.
  const isNew = conversion.settings.context !== undefined;
  return nameAfter(fn, isNew ? converted : forwardingTo(converted));
}

export function forwardingTo(fn: Callable): Callable {
  return function (this: unknown) {
    return apply(fn, this, arguments);
  };
}

/**
 * Gives a new wrapper the `name` and `length` of its method. With the other properties of a mock,
 * a test tool would take it for that mock.
 */
export function nameAfter(method: Callable, wrapper: Callable): Callable {
  defineHidden(wrapper, 'length', getOwnPropertyDescriptor(method, 'length')?.value ?? 0);
  defineHidden(wrapper, 'name', getOwnPropertyDescriptor(method, 'name')?.value ?? '');
  // So that promisifying it again changes nothing.
  setForm(wrapper, wrapper);
  return wrapper;
}
