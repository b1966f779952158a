// Checks the adapters' options and copies them, once, when a wrapper is made.
import { codedError, invalid } from '../helpers/errors/coded';
import { keys } from '../helpers/host/keys';
import { create, isArray, objectText } from '../helpers/language/built-ins';
import type { PromisifyAllOptions, Style } from '../types/options';

/** Options that have been checked. They have no prototype, so an absent one is always `undefined`. */
export type Settings = PromisifyAllOptions & { Promise?: PromiseConstructor };

interface Rule {
  /** Completes "must be ...". */
  allowed: string;
  /** The `typeof` values that are of the right type, even if not allowed. */
  types: string[];
  accepts: (value: unknown) => boolean;
}

const styles: Style[] = ['error-first', 'result-first', 'success-failure', 'sync'];

const count: Rule = {
  allowed: 'an integer from 0 to 255',
  types: ['number'],
  accepts: (value) => value === ((value as number) & 255),
};

const flag: Rule = { allowed: 'a boolean', types: ['boolean'], accepts: () => true };

const patterns: Rule = {
  allowed: 'an array of names and RegExps',
  types: ['object'],
  // Unlike `instanceof`, this also knows a RegExp from another realm.
  accepts: (value) =>
    isListOf(value, (item) => typeof item === 'string' || objectText(item) === '[object RegExp]'),
};

const rules: Record<keyof Settings, Rule | undefined> = {
  style: {
    allowed: `one of '${styles.join("', '")}'`,
    types: ['string'],
    accepts: (value) => styles.indexOf(value as Style) >= 0,
  },
  multiArgs: {
    allowed: 'a boolean or an array of distinct names',
    types: ['boolean', 'object'],
    accepts: (value) =>
      typeof value === 'boolean' ||
      isListOf(
        value,
        (name, index, names) => typeof name === 'string' && names.indexOf(name) === index,
      ),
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

export const allOptionNames = keys(rules) as (keyof Settings)[];
export const wrapperOptionNames: (keyof Settings)[] = [
  'style',
  'multiArgs',
  'position',
  'arity',
  'context',
  'callback',
  'Promise',
];

/** Unlike `every`, this does not pass over holes. */
function isListOf(
  list: unknown,
  accepts: (item: unknown, index: number, list: unknown[]) => boolean,
): boolean {
  return isArray(list) && list.filter(accepts).length === list.length;
}

/** Some constructors, such as Q's, return an object of another type. Only those are tried out. */
function makesPromises(candidate: unknown): boolean {
  const PromiseType = candidate as PromiseConstructor;
  try {
    return typeof (PromiseType.prototype.then || new PromiseType(() => {}).then) === 'function';
  } catch {
    return false;
  }
}

function check(name: keyof Settings, value: unknown): void {
  const rule = rules[name];
  if (!rule || value === undefined) {
    return;
  }
  const isRightType = rule.types.indexOf(typeof value) >= 0;
  if (!isRightType || !rule.accepts(value)) {
    throw invalid(
      `"options.${name}" property`,
      rule.allowed,
      value,
      readOptions,
      isRightType ? 'ERR_INVALID_ARG_VALUE' : undefined,
    );
  }
}

function refusePair(first: string, second: string, reason: string): never {
  throw codedError(
    'ERR_INCOMPATIBLE_OPTION_PAIR',
    `Option "${first}" cannot be used in combination with option "${second}": ${reason}`,
    readOptions,
  );
}

function checkPairs({
  style,
  multiArgs,
  position,
  arity,
  callback,
  suffix,
  inPlace,
}: Settings): void {
  if (callback && (style || multiArgs !== undefined)) {
    refusePair(
      'callback',
      style ? 'style' : 'multiArgs',
      'the callback that it makes decides the outcome',
    );
  }
  if (inPlace && !suffix) {
    throw codedError(
      'ERR_MISSING_OPTION',
      'Option "inPlace" needs option "suffix", so that the methods themselves stay as they are',
      readOptions,
    );
  }
  if (style === 'sync' && (multiArgs || position !== undefined)) {
    refusePair(multiArgs ? 'multiArgs' : 'position', 'style', "a 'sync' function has no callback");
  }
  if (position !== undefined && arity !== undefined && position > arity) {
    refusePair(
      'position',
      'arity',
      `the position must be at most the arity, ${arity}, but is ${position}`,
    );
  }
}

/** Reads the own enumerable properties of `options`, each of which must be one of `names`. */
export function readOptions(options: unknown, names: (keyof Settings)[]): Settings {
  const settings = create(null) as Record<string, unknown>;
  if (options === undefined) {
    return settings;
  }
  if (typeof options !== 'object' || options === null || isArray(options)) {
    throw invalid('"options" argument', 'of type object', options, readOptions);
  }
  for (const name of keys(options) as (keyof Settings)[]) {
    if (names.indexOf(name) < 0) {
      throw codedError(
        'ERR_INVALID_ARG_VALUE',
        `The option "${name}" is unknown. The options are: ${names.join(', ')}`,
        readOptions,
      );
    }
    const value = (options as Settings)[name];
    check(name, value);
    // A list is copied, so that changing it later changes no wrapper.
    settings[name] = name !== 'context' && isArray(value) ? value.filter(() => true) : value;
  }
  checkPairs(settings);
  return settings;
}

/** Ends the message of the error for no global `Promise`. */
export const promiseRemedy = ', or pass the "Promise" option';
