// Makes the wrapper that a set of options describes.
import { nodeCallback } from '../helpers/calls/callbacks';
import { wrap } from '../helpers/calls/wrap';
import { lookUp } from '../helpers/forms/look-up';
import { apply, bindMethod, call, callMethod } from '../helpers/language/built-ins';
import { range } from '../helpers/language/range';
import type { Callable } from '../types/functions';
import { disguise } from './disguise';
import type { Settings } from './options';
import { wrapDescribed } from './styles';

/** Fixes the `this` of `fn`. Unlike binding `fn` itself, it reads none of the function's properties. */
function withReceiver(fn: Callable, receiver: unknown): Callable {
  return call(bindMethod, callMethod, fn, receiver) as Callable;
}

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
export function adapt(
  original: Callable,
  settings: Settings,
  PromiseType: PromiseConstructor,
): Callable {
  const { style, multiArgs, position, arity, context, callback } = settings;
  const isDescribed =
    style !== undefined ||
    multiArgs !== undefined ||
    position !== undefined ||
    callback !== undefined;
  const found = isDescribed ? undefined : lookUp(original, PromiseType, adapt);
  const form = found?.form;
  if (form && arity === undefined && context === undefined && !settings.Promise) {
    return form;
  }

  const source = form || original;
  const callee = context === undefined ? source : withReceiver(source, context);
  const wrapper = form
    ? callingForm(callee, settings.Promise)
    : found
      ? wrap(callee, nodeCallback(found.names), PromiseType)
      : wrapDescribed(callee, settings, PromiseType);
  return disguise(arity === undefined ? wrapper : withArity(wrapper, arity), source);
}
