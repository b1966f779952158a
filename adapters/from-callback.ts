import { nodeCallback } from '../helpers/calls/callbacks';
import { wrap } from '../helpers/calls/wrap';
import { assertFunction } from '../helpers/errors/coded';
import { globalPromise } from '../helpers/errors/global-promise';
import { lookUp } from '../helpers/forms/look-up';
import { apply } from '../helpers/language/built-ins';
import type { MakeFromCallback } from '../types/dual';
import { disguise } from './disguise';

/** Lets a function that takes a callback return a promise when its last argument is not a function. */
export const fromCallback = function fromCallback(fn: unknown): unknown {
  assertFunction(fn, '"fn" argument');
  const PromiseType = globalPromise();
  const { form, names } = lookUp(fn, PromiseType);
  const promising = form || disguise(wrap(fn, nodeCallback(names), PromiseType), fn);

  return disguise(
    function (this: unknown) {
      const count = arguments.length;
      return apply(
        count > 0 && typeof arguments[count - 1] === 'function' ? fn : promising,
        this,
        arguments,
      );
    },
    fn,
    promising,
  );
} as MakeFromCallback;
