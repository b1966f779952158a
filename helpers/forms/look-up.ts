// A function's ready-made promise form and result names: those attached to it, else those known for it.
import { assertFunction } from '../errors/coded';
import { hasOwn } from '../language/built-ins';
import { irregularForm, irregularNames } from './irregular';
import { customKeys, namesKey } from './tags';
import { defineHidden } from '../language/properties';
import type { Callable } from '../../types/promisify';

type Tagged = Callable & Record<PropertyKey, unknown>;

/** Attaches `form` as the promise form of `fn`, under every key that a promisify might read. */
export function setForm(fn: Callable, form: Callable): Callable {
  for (const key of customKeys) {
    defineHidden(fn, key, form);
  }
  return fn;
}

/** An own tag under one key beats an inherited tag under another. */
function attachedForm(original: Tagged): unknown {
  let inherited: unknown;
  for (const key of customKeys) {
    const form = original[key];
    if (form && hasOwn(original, key)) {
      return form;
    }
    inherited ||= form;
  }
  return inherited;
}

/** The form comes back tagged as its own form, so that promisifying it again changes nothing. */
export function findForm(original: Callable, PromiseType: PromiseConstructor): Callable | undefined {
  const attached = attachedForm(original as Tagged);
  const form = irregularForm(original, attached, PromiseType) || attached;
  if (!form) {
    return undefined;
  }
  assertFunction(form, '"util.promisify.custom" property');
  return setForm(form, form);
}

export function findNames(original: Callable): ArrayLike<string> | undefined {
  const attached = (original as Tagged)[namesKey] as ArrayLike<string> | undefined;
  return attached === undefined ? irregularNames(original) : attached;
}
