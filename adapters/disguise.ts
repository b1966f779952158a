import { isFormKey, setForm } from '../helpers/forms/tags';
import { mirror } from '../helpers/language/mirror';
import type { Callable } from '../types/functions';

function withoutForm(descriptor: PropertyDescriptor, key: string | symbol): PropertyDescriptor | undefined {
  return isFormKey(key) ? undefined : descriptor;
}

/**
 * Makes a wrapper look like its original, but with `form` as its promise form. The original's form
 * would lead promisify past all that the wrapper adds.
 */
export function disguise(wrapper: Callable, original: Callable, form: Callable = wrapper): Callable {
  return setForm(mirror(wrapper, original, withoutForm), form);
}
