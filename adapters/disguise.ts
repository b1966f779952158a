import { customKeys, mirror, setForm } from '../helpers/core';
import type { Callable } from '../types/promisify';

function withoutForm(descriptor: PropertyDescriptor, key: string | symbol): PropertyDescriptor | undefined {
  return customKeys.indexOf(key) < 0 ? descriptor : undefined;
}

/**
 * Makes a wrapper look like its original, but with `form` as its promise form. The original's form
 * would lead promisify past all that the wrapper adds.
 */
export function disguise(wrapper: Callable, original: Callable, form: Callable): Callable {
  return setForm(mirror(wrapper, original, withoutForm), form);
}
