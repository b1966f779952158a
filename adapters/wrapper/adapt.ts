// Makes the wrapper that a set of options describes.
import { nodeCallback } from '../../helpers/calls/callbacks';
import { wrap } from '../../helpers/calls/wrap';
import { lookUp } from '../../helpers/forms/look-up';
import type { PromiseWithChild } from '../../helpers/forms/node-forms';
import { apply, bindMethod, call, callMethod } from '../../helpers/language/built-ins';
import { range } from '../../helpers/language/range';
import type { Callable } from '../../types/functions';
import type { Settings } from './options';
import { wrapDescribed } from './styles';

/**
 * Fixes the `this` of `fn`. Unlike binding `fn` itself, it reads none of the function's properties.
 */
function withReceiver(fn: Callable, receiver: unknown): Callable {
  return call(bindMethod, callMethod, fn, receiver) as Callable;
}

/** Passes on exactly `arity` arguments. */
function withArity(fn: Callable, arity: number): Callable {
  return function (this: unknown) {
    return apply(fn, this, range(arguments, 0, arity));
  };
}

/**
 * Calls a ready-made form. With the `Promise` option, of which a form knows nothing, converts its
 * promise.
 */
function callingForm(form: Callable, PromiseType: PromiseConstructor | undefined): Callable {
  return function (this: unknown) {
    const returned = apply(form, this, arguments) as { child?: unknown } | undefined;
    if (!PromiseType) {
      return returned;
    }
    const promise: PromiseWithChild = new PromiseType((resolve) => {
      resolve(returned);
    });
    if (returned?.child) {
      promise.child = returned.child;
    }
    return promise;
  };
}

/** Whether the caller has described the callback, so that no form or result names apply. */
function describesCallback({ style, multiArgs, position, callback }: Settings): boolean {
  return (
    style !== undefined ||
    multiArgs !== undefined ||
    position !== undefined ||
    callback !== undefined
  );
}

/** Whether a ready-made form needs a wrapper round it. */
function changesForm(settings: Settings): boolean {
  const { arity, context } = settings;
  return arity !== undefined || context !== undefined || settings.Promise !== undefined;
}

/** Has `makeWrapper` wrap `source`, and adds what `context` and `arity` ask for. */
function wrapWith(
  source: Callable,
  { context, arity }: Settings,
  makeWrapper: (callee: Callable) => Callable,
): Callable {
  const callee = context === undefined ? source : withReceiver(source, context);
  const wrapper = makeWrapper(callee);
  return arity === undefined ? wrapper : withArity(wrapper, arity);
}

/**
 * `promisifyWith`, for options that are checked already. `finish` gets a new wrapper, and what that
 * wraps. `defaultForm` serves where neither the options nor the function's tags say how it answers.
 */
export function adapt(
  original: Callable,
  settings: Settings,
  PromiseType: PromiseConstructor,
  finish: (wrapper: Callable, source: Callable) => Callable,
  defaultForm?: Callable,
): Callable {
  const wrapped = (source: Callable, makeWrapper: (callee: Callable) => Callable): Callable =>
    finish(wrapWith(source, settings, makeWrapper), source);

  if (describesCallback(settings)) {
    return wrapped(original, (callee) => wrapDescribed(callee, settings, PromiseType));
  }
  const { form: taggedForm, names } = lookUp(original, PromiseType, adapt);
  const form = taggedForm || (names ? undefined : defaultForm);
  if (!form) {
    return wrapped(original, (callee) => wrap(callee, nodeCallback(names), PromiseType));
  }
  if (changesForm(settings)) {
    return wrapped(form, (callee) => callingForm(callee, settings.Promise));
  }
  return form;
}
