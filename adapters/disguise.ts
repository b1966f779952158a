import { isFormKey, setForm } from '../helpers/forms/tags';
import { mirror } from '../helpers/language/mirror';
import type { Callable } from '../types/functions';

/**
 * Makes a wrapper look like its original, but with `form` as its promise form. The original's form
 * would lead promisify past all that the wrapper adds.
 */
export function disguise(
  wrapper: Callable,
  original: Callable,
  form: Callable = wrapper,
): Callable {
  return setForm(
    mirror(wrapper, original, (descriptor, key) => (isFormKey(key) ? undefined : descriptor)),
    form,
  );
}
