import { nodeCallback } from '../helpers/calls/callbacks';
import { wrap } from '../helpers/calls/wrap';
import { assertFunction } from '../helpers/errors/coded';
import { globalPromise } from '../helpers/errors/global-promise';
import { disguise } from '../helpers/forms/disguise';
import { lookUp } from '../helpers/forms/look-up';
import { apply } from '../helpers/language/built-ins';
import type { MakeFromCallback } from '../types/dual';
import type { Callable } from '../types/functions';

/** Calls `plain` if the last argument is a function, and else `promising`. */
function eitherWay(plain: Callable, promising: Callable): Callable {
  return function (this: unknown) {
    const count = arguments.length;
    const hasCallback = count > 0 && typeof arguments[count - 1] === 'function';
    return apply(hasCallback ? plain : promising, this, arguments);
  };
}

/**
 * Lets a function that takes a callback return a promise when its last argument is not a function.
 */
export const fromCallback = function fromCallback(fn: unknown): unknown {
  assertFunction(fn, '"fn" argument');
  const PromiseType = globalPromise();
  const { form, names } = lookUp(fn, PromiseType);
  const promising = form || disguise(wrap(fn, nodeCallback(names), PromiseType), fn);
  return disguise(eitherWay(fn, promising), fn, promising);
} as MakeFromCallback;
