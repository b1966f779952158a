import { getPrototypeOf, hasOwn, setPrototypeOf } from './built-ins';
import { type Adjust, copyOwnProperties, defineHidden } from './properties';
import type { Callable } from '../../types/promisify';

/** Makes a new wrapper inherit as its original does, and gives it the original's own properties. */
export function mirror(wrapper: Callable, original: Callable, adjust?: Adjust): Callable {
  const prototype = getPrototypeOf(original) as object | null;
  // Nearly always right already, and slow to set.
  if (prototype !== getPrototypeOf(wrapper)) {
    setPrototypeOf(wrapper, prototype);
  }
  // The wrapper's named parameters are there for speed, and must not show.
  if (!hasOwn(original, 'length')) {
    defineHidden(wrapper, 'length', 0);
  }
  copyOwnProperties(wrapper, original, adjust);
  return wrapper;
}
