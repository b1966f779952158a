import type { Callable } from '../../types/functions';

/**
 * The function that a `util.promisify` makes of `original`, if any. One that was judged to be the
 * host's may be a test's spy, which can throw or return anything at its next call.
 */
export function wrapperFrom(promisify: Callable, original: Callable): Callable | undefined {
  try {
    const wrapper = promisify(original);
    return typeof wrapper === 'function' ? (wrapper as Callable) : undefined;
  } catch {
    return undefined;
  }
}
