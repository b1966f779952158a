// Recognises the functions of the table, by identity.
import type { Callable } from '../../types/functions';
import { util } from '../host/runtime';
import { functionPrototype, getOwnPropertyDescriptor, getPrototypeOf, indexOf, ownSymbols } from '../language/built-ins';
import { type Row, table } from './table';

export interface Irregular {
  fn: Callable;
  row: Row;
  /** The host's form, where ours replaces it. */
  outdatedForm: unknown;
  /** Our form for the global `Promise`, kept so that each request gets the same function. */
  form: Callable | undefined;
}

// Parallel lists. A function stays known after its module's export is replaced.
const functions: unknown[] = [];
const known: Irregular[] = [];

function remember(fn: unknown, row: Row, outdatedForm?: unknown): void {
  if (fn && indexOf(functions, fn) < 0) {
    known[functions.length] = { fn: fn as Callable, row, outdatedForm, form: undefined };
    functions[functions.length] = fn;
  }
}

/** The host tags its function before anyone else can, and for good. With no symbol, this reads the key `undefined`. */
function rememberOutdated(row: Row): void {
  const fn = row.find();
  const tag = typeof fn === 'function' && getOwnPropertyDescriptor(fn, ownSymbols(fn)[0]);
  if (tag && !tag.configurable) {
    remember(fn, row, tag.value);
    // What stands there from now on is a stub, however it is tagged.
    row.outdated = false;
  }
}

/** A wrapper that inherits from an irregular function counts as it, as it would inherit its tags. */
export function recognise(original: unknown): Irregular | undefined {
  // A core module may be loaded, or a timer replaced, at any time.
  for (const row of table) {
    if (row.untagged) {
      remember(row.find(), row);
    } else if (util && row.outdated) {
      rememberOutdated(row);
    }
  }
  for (let candidate = original; candidate && candidate !== functionPrototype; candidate = getPrototypeOf(candidate)) {
    const index = indexOf(functions, candidate);
    if (index >= 0) {
      return known[index];
    }
  }
  return undefined;
}

// Learn the functions that exist now, before anything replaces them.
recognise(undefined);
