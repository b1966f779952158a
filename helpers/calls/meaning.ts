// What a wrapper does, as data from which any copy of this package can make it again.
import type { Callable } from '../../types/functions';
import { globalPromise } from '../errors/global-promise';
import { recognise } from '../forms/irregular';
import { lookUp } from '../forms/look-up';
import { globalTimers, table } from '../forms/table';
import { indexOf } from '../language/built-ins';
import { lineageOf } from '../language/lineage';
import { range } from '../language/range';
import { nodeCallback } from './callbacks';
import { wrap } from './wrap';

export interface Meaning {
  /** The function that it calls. */
  fn: Callable;
  /** The index in the table of the row whose form it is, or -1. */
  row: number;
  isStandIn: boolean;
  names: ArrayLike<string> | undefined;
}

/** What promisifying a function means just now, if it has no form attached. */
export function meaningOf(original: Callable): Meaning {
  const { form, names } = lookUp(original, globalPromise());
  const irregular = form && recognise(lineageOf(original));
  if (!irregular) {
    return { fn: original, row: -1, isStandIn: false, names };
  }
  const { fn, row, isStandIn } = irregular;
  return { fn, row: indexOf(table, row), isStandIn, names };
}

/** The same for each of this realm's global timers. */
export function timerMeanings(): Meaning[] {
  const meanings = globalTimers.map((row) => ({
    fn: row.find() as Callable,
    row: indexOf(table, row),
    isStandIn: false,
    names: undefined,
  }));
  return meanings.filter(({ fn }) => typeof fn === 'function');
}

/** Copies a meaning into this realm, since any object keeps the realm that made it alive. */
export function adopt({ fn, row, isStandIn, names }: Meaning): Meaning {
  return { fn, row, isStandIn, names: names && (range(names, 0, names.length) as string[]) };
}

/** Makes the wrapper that a meaning describes. It reads no tag, since those may have changed. */
export function wrapperFor({ fn, row, isStandIn, names }: Meaning): Callable {
  const makeForm = table[row]?.makeForm;
  const PromiseType = globalPromise();
  return makeForm
    ? makeForm(fn, PromiseType, isStandIn)
    : wrap(fn, nodeCallback(names), PromiseType);
}
