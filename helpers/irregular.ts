// Recognises, by identity, the functions of irregular-table.ts on hosts that do not tag them.
import { getPrototypeOf, indexOf, NativePromise } from './intrinsics';
import table = require('./irregular-table');
import type { Row } from './irregular-types';
import type { Callable } from './types';

interface Known {
  fn: Callable;
  row: Row;
  /** The form for the global `Promise`, kept so that each request gets the same function. */
  form?: Callable;
}

// Parallel lists. A function stays known after its module's export is replaced.
const functions: unknown[] = [];
const known: Known[] = [];

/** A core module may be loaded at any time, so each look-up goes through the table again. */
function learn(): void {
  for (const row of table) {
    const fn = row.find();
    if (typeof fn === 'function' && indexOf(functions, fn) < 0) {
      known[functions.length] = { fn: fn as Callable, row, form: undefined };
      functions[functions.length] = fn;
    }
  }
}
learn();

/** A wrapper that inherits from an irregular function counts as it, as it would inherit its tags. */
function recognise(original: Callable): Known | undefined {
  learn();
  for (let candidate: unknown = original; candidate; candidate = getPrototypeOf(candidate)) {
    const index = indexOf(functions, candidate);
    if (index >= 0) {
      return known[index];
    }
  }
  return undefined;
}

/** The table's form, unless the form already `attached` to the function should win. */
export function formOf(original: Callable, attached: unknown, PromiseType: PromiseConstructor): Callable | undefined {
  const match = recognise(original);
  if (!match?.row.makeForm || (attached && attached !== match.row.outdatedForm?.(match.fn))) {
    return undefined;
  }
  return PromiseType === NativePromise
    ? (match.form ||= match.row.makeForm(match.fn, PromiseType))
    : match.row.makeForm(match.fn, PromiseType);
}

export function namesOf(original: Callable): string[] | undefined {
  return recognise(original)?.row.names;
}
