import { callAndDeliver } from '../helpers/calls/deliver';
import { assertFunction } from '../helpers/errors/coded';
import { apply } from '../helpers/language/built-ins';
import type { MakeFromPromise } from '../types/dual';
import { disguise } from './disguise';
import { readOptions } from './options';

/** Lets a function that returns a promise take a callback as its last argument, or at index `arity`. */
export const fromPromise = function fromPromise(fn: unknown, options?: unknown): unknown {
  assertFunction(fn, '"fn" argument');
  const { arity } = readOptions(options, ['arity']);

  return disguise(
    function (this: unknown) {
      const index = arity ?? arguments.length - 1;
      return typeof arguments[index] === 'function'
        ? callAndDeliver(fn, this, arguments, index)
        : apply(fn, this, arguments);
    },
    fn,
    fn,
  );
} as MakeFromPromise;
