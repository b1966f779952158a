// A function's ready-made promise form and result names: those attached to it, else those known for it.
import type { Callable } from '../../types/functions';
import { assertFunction } from '../errors/coded';
import { customKey, type Verdict } from '../host/promisify';
import { NativePromise } from '../language/built-ins';
import { descriptorsArePolluted } from '../language/properties';
import { recognise } from './irregular';
import { readTags, setForm } from './tags';

/** The form comes back tagged as its own form, so that promisifying it again changes nothing. */
export function lookUp(
  original: Callable,
  PromiseType: PromiseConstructor,
  thrower: Callable = lookUp,
): { form: Callable | undefined; names: ArrayLike<string> | undefined } {
  const irregular = recognise(original);
  const tags = readTags(original);
  let { form } = tags;
  if (irregular?.row.makeForm && (!form || form === irregular.outdatedForm)) {
    const {
      fn,
      row: { makeForm },
    } = irregular;
    form =
      PromiseType === NativePromise
        ? (irregular.form ||= makeForm(fn, PromiseType))
        : makeForm(fn, PromiseType);
  }
  if (!form) {
    return { form: undefined, names: tags.names || irregular?.row.names };
  }
  assertFunction(form, '"util.promisify.custom" property', thrower);
  return { form: setForm(form, form), names: undefined };
}

/**
 * Whether the promisify that got this verdict would find all that `lookUp` finds, and can run just
 * now: even Node 26's throws once `Object.prototype` has a `get`.
 */
export function hostCanServe({ namesKey }: Verdict, original: Callable): boolean {
  if (!namesKey || descriptorsArePolluted()) {
    return false;
  }
  const { form, names } = lookUp(original, NativePromise!, hostCanServe);
  const tags = original as unknown as Record<PropertyKey, unknown>;
  return form ? form === tags[customKey] : names === tags[namesKey];
}
