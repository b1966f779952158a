// Recognises, by identity, the functions of irregular-table.ts on hosts that do not tag them all.
import { getPrototypeOf, indexOf, NativePromise } from '../language/built-ins';
import { table } from './table';
import { hostIsCurrent } from './tags';
import type { Callable } from '../../types/promisify';

/** One function whose callback is not a plain `(error, value)`. It has either `names` or `makeForm`. */
export interface Row {
  /** The function, if it exists and is loaded. */
  find: () => unknown;
  names?: string[];
  makeForm?: (original: Callable, PromiseType: PromiseConstructor) => Callable;
  /** The form that the host attached, where ours must replace it. */
  outdatedForm?: (original: Callable) => unknown;
}

interface Known {
  fn: Callable;
  row: Row;
  /** The form for the global `Promise`, kept so that each request gets the same function. */
  form: Callable | undefined;
}

// Parallel lists. A function stays known after its module's export is replaced.
const functions: unknown[] = [];
const known: Known[] = [];

/** A wrapper that inherits from an irregular function counts as it, as it would inherit its tags. */
function recognise(original: unknown): Known | undefined {
  if (hostIsCurrent) {
    return undefined;
  }
  // A core module may be loaded at any time, so each look-up goes through the table again.
  for (const row of table) {
    const fn = row.find() as Callable | undefined;
    if (fn && indexOf(functions, fn) < 0) {
      known[functions.length] = { fn, row, form: undefined };
      functions[functions.length] = fn;
    }
  }
  let candidate = original;
  while (candidate && indexOf(functions, candidate) < 0) {
    candidate = getPrototypeOf(candidate);
  }
  return known[indexOf(functions, candidate)];
}

// Learn the functions that exist now, before anything replaces them.
recognise(undefined);

/** The table's form, unless the form already `attached` to the function should win. */
export function irregularForm(original: Callable, attached: unknown, PromiseType: PromiseConstructor): Callable | undefined {
  const match = recognise(original);
  if (!match) {
    return undefined;
  }
  const { fn, row: { makeForm, outdatedForm } } = match;
  if (!makeForm || (attached && !(outdatedForm && attached === outdatedForm(fn)))) {
    return undefined;
  }
  return PromiseType === NativePromise ? (match.form ||= makeForm(fn, PromiseType)) : makeForm(fn, PromiseType);
}

export function irregularNames(original: Callable): string[] | undefined {
  return recognise(original)?.row.names;
}
