// How a method answers, unless its tags or the options say.
import { codedError } from '../../helpers/errors/coded';
import type { Callable } from '../../types/functions';
import { isAsync, isGenerator } from './function-kinds';

function ambiguityMessage(fn: Callable, key: string | undefined): string {
  const subject = key === undefined ? `function "${fn.name}"` : `method "${key}"`;
  const unconverted =
    key === undefined
      ? 'set "excludeMain" to true'
      : 'call it with no suffix, and keep it out of "include"';
  const problem = `The async ${subject} may return its result, or call back`;
  return `${problem}. If it returns it, ${unconverted}. If it calls back, give style: 'error-first'`;
}

/**
 * The promise form of the method under `key`, or of the target itself if there is no key. A plain
 * function has none: it gets a callback.
 */
export function defaultForm(
  fn: Callable,
  key: string | undefined,
  PromiseType: PromiseConstructor,
): Callable | undefined {
  if (!isAsync(fn)) {
    return isGenerator(fn) ? fn : undefined;
  }
  // A wrong guess would lose the result, or put a callback in the place of an argument.
  return function refuse() {
    const error = codedError('ERR_AMBIGUOUS_ARGUMENT', ambiguityMessage(fn, key), refuse);
    return new PromiseType((_, reject) => reject(error));
  };
}
