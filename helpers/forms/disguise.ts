import { isFormKey, setForm } from './tags';
import { type Adjust, mirror } from '../language/mirror';
import type { Callable } from '../../types/functions';

const withoutForms: Adjust = (descriptor, key) => (isFormKey(key) ? undefined : descriptor);

/**
 * Makes a wrapper look like its original, but with `form` as its promise form. The original's form
 * would lead promisify past all that the wrapper adds.
 */
export function disguise(
  wrapper: Callable,
  original: Callable,
  form: Callable = wrapper,
): Callable {
  mirror(wrapper, original, withoutForms);
  setForm(wrapper, form);
  return wrapper;
}
