// What each option of the adapters may be.
import { isArray, objectText } from '../../helpers/language/built-ins';
import type { PromisifyAllOptions, Style } from '../../types/options';

export type OptionName = keyof PromisifyAllOptions;

interface Rule {
  /** Completes "must be ...". */
  allowed: string;
  /** The `typeof` values that are of the right type, even if not allowed. */
  types: string[];
  /** It is asked only about a value of the right type. */
  accepts: (value: unknown) => boolean;
  /** What each item of an array may be. */
  item?: { allowed: string; accepts: (item: unknown, index: number, list: unknown[]) => boolean };
}

function isPattern(item: unknown): boolean {
  // Unlike `instanceof`, this also knows a RegExp from another realm.
  return typeof item === 'string' || objectText(item) === '[object RegExp]';
}

function isNewName(item: unknown, index: number, list: unknown[]): boolean {
  return typeof item === 'string' && list.indexOf(item) === index;
}

function isByte(value: unknown): boolean {
  return value === ((value as number) & 255);
}

/** Some constructors, such as Q's, return an object of another type. Only those are tried out. */
function makesPromises(candidate: unknown): boolean {
  const PromiseType = candidate as PromiseConstructor;
  try {
    const then = PromiseType.prototype.then || new PromiseType(() => {}).then;
    return typeof then === 'function';
  } catch {
    return false;
  }
}

const styles: Style[] = ['error-first', 'result-first', 'success-failure', 'sync'];

const count: Rule = { allowed: 'an integer from 0 to 255', types: ['number'], accepts: isByte };

const flag: Rule = { allowed: 'a boolean', types: ['boolean'], accepts: () => true };

const patterns: Rule = {
  allowed: 'an array of names and RegExps',
  types: ['object'],
  accepts: isArray,
  item: { allowed: 'a name or a RegExp', accepts: isPattern },
};

/** An option with no rule may be anything. */
export const rules: Record<OptionName, Rule | undefined> = {
  style: {
    allowed: `one of '${styles.join("', '")}'`,
    types: ['string'],
    accepts: (value) => styles.indexOf(value as Style) >= 0,
  },
  multiArgs: {
    allowed: 'a boolean or an array of distinct names',
    types: ['boolean', 'object'],
    accepts: (value) => typeof value === 'boolean' || isArray(value),
    item: { allowed: 'a name that no earlier item has', accepts: isNewName },
  },
  position: count,
  arity: count,
  context: undefined,
  callback: { allowed: 'of type function', types: ['function'], accepts: () => true },
  Promise: { allowed: 'a promise constructor', types: ['function'], accepts: makesPromises },
  include: patterns,
  exclude: patterns,
  excludeMain: flag,
  suffix: { allowed: 'a non-empty string', types: ['string'], accepts: (value) => value !== '' },
  inPlace: flag,
};
