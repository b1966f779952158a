// A function's ready-made promise form and result names: those attached to it, else those known
// for it.
import type { Callable } from '../../types/functions';
import { assertFunction } from '../errors/coded';
import { customKey } from '../host/promisify-keys';
import { util } from '../host/runtime';
import type { Verdict } from '../host/verdict';
import { predates } from '../host/version';
import { functionPrototype, hasOwn, isParentOf, NativePromise } from '../language/built-ins';
import { lineageOf } from '../language/lineage';
import { descriptorsArePolluted } from '../language/properties';
import { type Irregular, isOutdatedForm, learnIrregulars, recognise } from './irregular';
import { readTags, setForm } from './tags';

/** At most one of the two is set. */
export interface Found {
  form: Callable | undefined;
  names: ArrayLike<string> | undefined;
}

/** The attached form wins, unless it is the host's outdated one. Else ours, if we have one. */
function chooseForm(
  attached: unknown,
  irregular: Irregular,
  PromiseType: PromiseConstructor,
): unknown {
  const { fn, row, isStandIn } = irregular;
  const { makeForm } = row;
  // Testing `util` lets the builds for browsers drop this check.
  const attachedWins = attached && !(util && isOutdatedForm(attached, row));
  if (attachedWins || !makeForm) {
    return attached;
  }
  if (PromiseType !== NativePromise) {
    return makeForm(fn, PromiseType, isStandIn);
  }
  irregular.form ||= makeForm(fn, PromiseType, isStandIn);
  return irregular.form;
}

/** The form comes back tagged as its own form, so that promisifying it again changes nothing. */
export function lookUp(
  original: Callable,
  PromiseType: PromiseConstructor,
  thrower: Callable = lookUp,
): Found {
  // A core module may be loaded, or a timer replaced, at any time.
  learnIrregulars();
  const lineage = lineageOf(original);
  const irregular = recognise(lineage);
  const tags = readTags(original, lineage);

  // A form would call the core function, and skip a wrapper such as graceful-fs's. Names do not.
  const isNamedWrapper = irregular?.row.names && irregular.fn !== original;
  const form =
    irregular && !isNamedWrapper ? chooseForm(tags.form, irregular, PromiseType) : tags.form;
  if (!form) {
    return { form: undefined, names: tags.names || irregular?.row.names };
  }
  assertFunction(form, '"util.promisify.custom" property', thrower);
  setForm(form, form);
  return { form, names: undefined };
}

/** An old host's wrappers use the original's `call` property, whatever that is. */
function hostCanCall(original: Callable): boolean {
  if (!predates('15.7')) {
    return true;
  }
  for (const holder of lineageOf(original)) {
    if (hasOwn(holder, 'call')) {
      return false;
    }
  }
  return isParentOf(functionPrototype, original);
}

/**
 * Whether the promisify that got this verdict would find all that `lookUp` finds, and can run just
 * now: even Node 26's throws once `Object.prototype` has a `get`.
 */
export function hostCanServe({ namesKey }: Verdict, original: Callable): boolean {
  if (!namesKey || descriptorsArePolluted() || !hostCanCall(original)) {
    return false;
  }
  const { form, names } = lookUp(original, NativePromise!, hostCanServe);
  const tags = original as unknown as Record<PropertyKey, unknown>;
  return form ? form === tags[customKey] : names === tags[namesKey];
}
