// How a method answers, unless its tags or the options say.
import { codedError } from '../../helpers/errors/coded';
import { apply } from '../../helpers/language/built-ins';
import { mirror } from '../../helpers/language/mirror';
import type { Callable } from '../../types/functions';
import type { Settings } from '../wrapper/options';
import { isAsync, isGenerator } from './function-kinds';
import { lastParameterOf } from './last-parameter';
import { isSpy, spyForm } from './spies';

/** Where a function stands: under a key of the target, or as the target itself. */
export interface Place {
  key: string | undefined;
  /** Whether a method that gives its own result is known to belong there. */
  givesOwnResult: boolean;
}

const callbackName = /^(?:done|next|fn)$|(?:cb|callback)$/i;

function ambiguityMessage(fn: Callable, { key }: Place, parameter: string): string {
  const subject = key === undefined ? `function "${fn.name}"` : `method "${key}"`;
  const exclusion = key === undefined ? 'set "excludeMain"' : 'name it in "exclude"';
  const problem = `The async ${subject} is called without "${parameter}", which may be a callback`;
  return `${problem}. If it returns its result, ${exclusion}. If not, give style: 'error-first'`;
}

/** One that calls back would lose its result and its error, so a call that may is refused. */
function asyncForm(
  fn: Callable,
  place: Place,
  { arity }: Settings,
  PromiseType: PromiseConstructor,
): Callable {
  const { name, index } = lastParameterOf(fn);
  if (!callbackName.test(name)) {
    return fn;
  }
  return mirror(function form(this: unknown) {
    const isPadding = arity !== undefined && arguments[index] === undefined;
    const isGiven = index < arguments.length && !isPadding;
    if (isGiven) {
      return apply(fn, this, arguments);
    }
    const error = codedError('ERR_AMBIGUOUS_ARGUMENT', ambiguityMessage(fn, place, name), form);
    return new PromiseType((_, reject) => reject(error));
  }, fn);
}

/** The promise form of a function. A plain one has none: it gets a callback, and is waited for. */
export function defaultForm(
  fn: Callable,
  place: Place,
  settings: Settings,
  PromiseType: PromiseConstructor,
): Callable | undefined {
  if (isAsync(fn)) {
    return asyncForm(fn, place, settings, PromiseType);
  }
  if (isGenerator(fn)) {
    return fn;
  }
  if (isSpy(fn)) {
    return place.givesOwnResult ? fn : spyForm(fn, PromiseType);
  }
  return undefined;
}
