import { apply, assertFunction, findForm, findNames, nodeCallback, wrap } from '../helpers/core';
import { range } from '../helpers/language/range';
import type { AnyFunction, Callable } from '../types/promisify';
import { disguise } from './disguise';
import { withReceiver } from './intrinsics';
import { promiseTypeFor, readOptions, type Settings, wrapperOptionNames } from './options';
import { shapeOf } from './styles';
import type { Exactly, PromisifiedWith, PromisifyWithOptions } from '../types/promisify-with';

/** Passes on exactly `arity` arguments. */
function withArity(fn: Callable, arity: number): Callable {
  return function (this: unknown) {
    return apply(fn, this, range(arguments, 0, arity));
  };
}

/** Calls a ready-made form. With the `Promise` option, of which a form knows nothing, converts its promise. */
function callingForm(form: Callable, PromiseType: PromiseConstructor | undefined): Callable {
  return function (this: unknown) {
    const returned = apply(form, this, arguments) as { child?: unknown } | undefined;
    if (!PromiseType) {
      return returned;
    }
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
  const { style, multiArgs, position, arity, context } = settings;
  const isDescribed = style !== undefined || multiArgs !== undefined || position !== undefined;
  const form = isDescribed ? undefined : findForm(original, PromiseType);
  if (form && arity === undefined && context === undefined && !settings.Promise) {
    return form;
  }

  const source = form || original;
  const callee = context === undefined ? source : withReceiver(source, context);
  let wrapper: Callable;
  if (form) {
    wrapper = callingForm(callee, settings.Promise && PromiseType);
  } else if (isDescribed) {
    const { fn, makeCallback } = shapeOf(callee, settings);
    wrapper = wrap(fn, makeCallback, PromiseType);
  } else {
    wrapper = wrap(callee, nodeCallback(findNames(original)), PromiseType);
  }
  if (arity !== undefined) {
    wrapper = withArity(wrapper, arity);
  }
  return disguise(wrapper, source, wrapper);
}

/** Like `promisify`, for a callback of any shape and in any place. */
export function promisifyWith<Original extends AnyFunction, const Options extends Exactly<Options, PromisifyWithOptions> = {}>(
  fn: Original,
  options?: Options,
): PromisifiedWith<Original, Options>;
export function promisifyWith(fn: unknown, options?: unknown): unknown {
  assertFunction(fn, '"fn" argument');
  const settings = readOptions(options, wrapperOptionNames);
  return adapt(fn, settings, promiseTypeFor(settings));
}
