import type { Callable } from './types';

/** One function whose callback is not a plain `(error, value)`. It has either `names` or `makeForm`. */
export interface Row {
  /** The function, if it exists and is loaded. */
  find: () => unknown;
  names?: string[];
  makeForm?: (original: Callable, PromiseType: PromiseConstructor) => Callable;
  /** The form that the host attached, where ours must replace it. */
  outdatedForm?: (original: Callable) => unknown;
}
