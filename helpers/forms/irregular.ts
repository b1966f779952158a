// Recognises the functions of the table, by identity.
import type { Callable } from '../../types/functions';
import { util } from '../host/runtime';
import {
  getOwnPropertyDescriptor,
  indexOfText,
  isArray,
  ownSymbols,
  sourceText,
} from '../language/built-ins';
import { permanentValue } from '../language/properties';
import { recall, remember, weakCache } from '../language/weak-cache';
import { type Row, table } from './table';

export interface Irregular {
  fn: Callable;
  row: Row;
  /** Whether it has replaced an earlier function of its row, as a stub or a fake timer does. */
  isStandIn: boolean;
  /** Our form for the global `Promise`, kept so that each request gets the same function. */
  form: Callable | undefined;
}

/** A function stays known after its export is replaced, for as long as the program has it. */
const known = weakCache<Irregular>();

/**
 * For each row, how many functions were met. What stands there after the first is a stub, however
 * tagged.
 */
const timesMet = table.map(() => 0);

/**
 * Without `WeakMap`, `known` holds its functions strongly, in numbered places. A row's first place
 * is for the host's own function, which stays known. Its stand-ins take turns in the others, so
 * that a test which installs many leaves only the latest few in memory.
 */
const STAND_IN_PLACES = 3;
const PLACES_PER_ROW = 1 + STAND_IN_PLACES;

function nextPlace(index: number): number {
  const times = timesMet[index]++;
  const placeInRow = times && 1 + (times % STAND_IN_PLACES);
  return index * PLACES_PER_ROW + placeInRow;
}

/** Whether this is the host's own form, on a release where ours takes its place. */
export function isOutdatedForm(form: unknown, { outdatedPhrases = [] }: Row): boolean {
  for (const phrase of outdatedPhrases) {
    if (typeof form === 'function' && indexOfText(sourceText(form), phrase) >= 0) {
      return true;
    }
  }
  return false;
}

/** Whether a function has the tag that an old host gives it, and so is no stub. */
function hasOutdatedTag(fn: Callable, row: Row): boolean {
  // The host tags its function first. With no symbol, this reads the key `undefined`.
  const tag = getOwnPropertyDescriptor(fn, ownSymbols(fn)[0]);
  // Node 8.0 has result names in place of a form.
  return isOutdatedForm(tag?.value, row) || isArray(permanentValue(tag));
}

function learnRow(index: number): void {
  const row = table[index];
  const fn = row.find() as Callable;
  if (typeof fn !== 'function' || recall(known, fn)) {
    return;
  }
  const isStandIn = timesMet[index] > 0;
  // Testing `util` lets the builds for browsers drop the check of the tag.
  if (row.untagged || (util && !isStandIn && hasOutdatedTag(fn, row))) {
    remember(known, fn, { fn, row, isStandIn, form: undefined }, nextPlace(index));
  }
}

/** Learns the functions that stand in the table's places just now. */
export function learnIrregulars(): void {
  for (let index = 0; index < table.length; index++) {
    learnRow(index);
  }
}

/** A wrapper that inherits from an irregular function counts as it: it would inherit its tags. */
export function recognise(lineage: object[]): Irregular | undefined {
  for (const holder of lineage) {
    const irregular = recall(known, holder);
    if (irregular) {
      return irregular;
    }
  }
  return undefined;
}

// Before anything replaces them.
learnIrregulars();
