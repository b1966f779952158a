import { callAndDeliver } from '../helpers/calls/deliver';
import { assertFunction } from '../helpers/errors/coded';
import { disguise } from '../helpers/forms/disguise';
import { apply } from '../helpers/language/built-ins';
import type { MakeFromPromise } from '../types/dual';
import type { Callable } from '../types/functions';
import { readOptions } from './wrapper/options';

/** Calls `fn`, and hands its outcome to the callback, if there is one. */
function withOptionalCallback(fn: Callable, arity: number | undefined): Callable {
  return function (this: unknown) {
    const index = arity ?? arguments.length - 1;
    if (typeof arguments[index] === 'function') {
      return callAndDeliver(fn, this, arguments, index);
    }
    return apply(fn, this, arguments);
  };
}

/**
 * Lets a function that returns a promise take a callback as its last argument, or at index `arity`.
 */
export const fromPromise = function fromPromise(fn: unknown, options?: unknown): unknown {
  assertFunction(fn, '"fn" argument');
  const { arity } = readOptions(options, ['arity']);
  return disguise(withOptionalCallback(fn, arity), fn, fn);
} as MakeFromPromise;
