import { apply, assertFunction, findForm, findNames, nodeCallback, wrap } from '../helpers/core';
import type { AnyFunction, Callable } from '../helpers/types';
import { disguise } from './disguise';
import { promiseTypeFor, readOptions, type Settings, wrapperOptionNames } from './options';
import { range, shapeOf } from './styles';
import type { OnlyKnown, PromisifiedWith, PromisifyWithOptions } from './types';

/** Applies the `arity` and `context` options, in front of a function that returns a promise. */
function fixCall(fn: Callable, { arity, context }: Settings): Callable {
  if (arity !== undefined) {
    return function (this: unknown) {
      return apply(fn, context === undefined ? this : context, range(arguments, 0, arity));
    };
  }
  if (context !== undefined) {
    return function () {
      return apply(fn, context, arguments);
    };
  }
  return fn;
}

/** Applies the `Promise` option to a ready-made form, which knows nothing of it. */
function returning(PromiseType: PromiseConstructor, form: Callable): Callable {
  return function (this: unknown) {
    const returned = apply(form, this, arguments) as { child?: unknown } | undefined;
    const promise: Promise<unknown> & { child?: unknown } = new PromiseType((resolve) => {
      resolve(returned);
    });
    if (returned?.child) {
      promise.child = returned.child;
    }
    return promise;
  };
}

/** `promisifyWith`, for options that are checked already. */
export function adapt(original: Callable, settings: Settings, PromiseType: PromiseConstructor): Callable {
  const isDescribed = settings.style !== undefined || settings.multiArgs !== undefined || settings.position !== undefined;
  const form = isDescribed ? undefined : findForm(original, PromiseType);

  let promising: Callable;
  if (form) {
    promising = settings.Promise ? returning(PromiseType, form) : form;
  } else if (isDescribed) {
    const { fn, makeCallback } = shapeOf(original, settings);
    promising = wrap(fn, makeCallback, PromiseType);
  } else {
    promising = wrap(original, nodeCallback(findNames(original)), PromiseType);
  }

  const wrapper = fixCall(promising, settings);
  return wrapper === form ? form : disguise(wrapper, form || original, wrapper);
}

/** Like `promisify`, for a callback of any shape and in any place. */
export function promisifyWith<Original extends AnyFunction, const Options extends PromisifyWithOptions = {}>(
  fn: Original,
  options?: Options & OnlyKnown<Options, PromisifyWithOptions>,
): PromisifiedWith<Original, Options>;
export function promisifyWith(fn: unknown, options?: unknown): unknown {
  assertFunction(fn, '"fn" argument');
  const settings = readOptions(options, wrapperOptionNames);
  return adapt(fn, settings, promiseTypeFor(settings));
}
