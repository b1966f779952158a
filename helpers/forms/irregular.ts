// Recognises the functions of the table, by identity.
import type { Callable } from '../../types/functions';
import { util } from '../host/runtime';
import {
  functionPrototype,
  getOwnPropertyDescriptor,
  getPrototypeOf,
  indexOfText,
  isArray,
  ownSymbols,
  sourceText,
} from '../language/built-ins';
import { weakCache } from '../language/weak-cache';
import { type Row, table } from './table';

export interface Irregular {
  fn: Callable;
  row: Row;
  /** The host's form, where ours replaces it. */
  outdatedForm: unknown;
  /** Our form for the global `Promise`, kept so that each request gets the same function. */
  form: Callable | undefined;
}

/** A function stays known after its module's export is replaced, for as long as the program has it. */
const known = weakCache<Irregular>();

/** The host tags its function first, and for good: Node 8.0 with names. With no symbol, this reads the key `undefined`. */
function hostsForm(fn: Callable, phrase: string): unknown {
  const tag = getOwnPropertyDescriptor(fn, ownSymbols(fn)[0]);
  const held: unknown = tag && !tag.configurable && tag.value;
  return (
    (typeof held === 'function'
      ? indexOfText(sourceText(held as Callable), phrase) >= 0
      : isArray(held)) && held
  );
}

function remember(fn: Callable, row: Row, outdatedForm: unknown): void {
  known(fn, () => ({ fn, row, outdatedForm, form: undefined }));
  // What stands there from now on is a stub, however it is tagged.
  row.outdated = false;
}

/** A wrapper that inherits from an irregular function counts as it, as it would inherit its tags. */
export function recognise(original: unknown): Irregular | undefined {
  // A core module may be loaded, or a timer replaced, at any time.
  for (const row of table) {
    const fn = row.find() as Callable;
    const outdatedForm =
      util && row.outdated && typeof fn === 'function' && hostsForm(fn, row.outdated);
    if (outdatedForm || (row.untagged && typeof fn === 'function' && !known(fn))) {
      remember(fn, row, outdatedForm);
    }
  }
  let found: Irregular | undefined;
  for (
    let holder = original;
    holder && holder !== functionPrototype && !found;
    holder = getPrototypeOf(holder)
  ) {
    found = known(holder as Callable);
  }
  return found;
}

// Learn the functions that exist now, before anything replaces them.
recognise(undefined);
