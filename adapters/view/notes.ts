// The way back from what a view shows to the function that its target held.
import { getOwnPropertyDescriptor } from '../../helpers/language/built-ins';
import { defineHidden } from '../../helpers/language/mirror';
import { recall, remember, type WeakCache } from '../../helpers/language/weak-cache';
import type { Callable } from '../../types/functions';
import type { Key } from '../members/members';

export interface Source {
  key: Key;
  original: Callable;
  /** A function of our making. */
  shown: Callable;
}

const hasWeakMap = typeof WeakMap === 'function';

/** Without `WeakMap`, `shown` carries its source, so that the two are freed together. */
const sourceKey = 'util-promisify-shim.source';

export function noteSource(sources: WeakCache<Source>, source: Source): void {
  if (hasWeakMap) {
    remember(sources, source.shown, source);
  } else {
    defineHidden(source.shown, sourceKey, { source, sources });
  }
}

function carriedSource(sources: WeakCache<Source>, fn: Callable): Source | undefined {
  const note = getOwnPropertyDescriptor(fn, sourceKey)?.value as
    { source: Source; sources: unknown } | undefined;
  // A wrapper of it has a copy of the note.
  const isOwnNote = note?.sources === sources && note.source.shown === fn;
  return isOwnNote ? note.source : undefined;
}

/** The target's function, if `value` is what was shown for it under this key. */
export function originalOf(
  sources: WeakCache<Source>,
  key: Key,
  value: unknown,
): Callable | undefined {
  if (typeof value !== 'function') {
    return undefined;
  }
  const source = hasWeakMap ? recall(sources, value) : carriedSource(sources, value as Callable);
  return source?.key === key ? source.original : undefined;
}
