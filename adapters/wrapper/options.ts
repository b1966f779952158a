// Checks the adapters' options and copies them, once, when a wrapper is made.
import { codedError, invalid } from '../../helpers/errors/coded';
import { keys } from '../../helpers/host/object-keys';
import { create, isArray } from '../../helpers/language/built-ins';
import type { PromisifyAllOptions } from '../../types/options';
import { type OptionName, rules } from './option-rules';

/** Options that have been checked. They have no prototype, so an absent one is `undefined`. */
export type Settings = PromisifyAllOptions & { Promise?: PromiseConstructor };

export const allOptionNames = keys(rules) as OptionName[];
export const wrapperOptionNames: OptionName[] = [
  'style',
  'multiArgs',
  'position',
  'arity',
  'context',
  'callback',
  'Promise',
];

function checkName(name: OptionName, names: OptionName[]): void {
  if (names.indexOf(name) < 0) {
    const message = `The option "${name}" is unknown. The options are: ${names.join(', ')}`;
    throw codedError('ERR_INVALID_ARG_VALUE', message, readOptions);
  }
}

function checkValue(name: OptionName, value: unknown): void {
  const rule = rules[name];
  if (!rule || value === undefined) {
    return;
  }
  const subject = `"options.${name}" property`;
  if (rule.types.indexOf(typeof value) < 0) {
    throw invalid(subject, rule.allowed, value, readOptions);
  }
  if (!rule.accepts(value)) {
    throw invalid(subject, rule.allowed, value, readOptions, 'ERR_INVALID_ARG_VALUE');
  }
  const items: unknown[] = isArray(value) ? value : [];
  // Not `every`, which passes over holes.
  for (let index = 0; index < items.length; index++) {
    if (rule.item && !rule.item.accepts(items[index], index, items)) {
      const item = `"options.${name}[${index}]" item`;
      throw invalid(item, rule.item.allowed, items[index], readOptions, 'ERR_INVALID_ARG_VALUE');
    }
  }
}

function refusePair(first: OptionName, second: OptionName, reason: string): never {
  const pair = `Option "${first}" cannot be used in combination with option "${second}"`;
  throw codedError('ERR_INCOMPATIBLE_OPTION_PAIR', `${pair}: ${reason}`, readOptions);
}

function checkPairs(settings: Settings): void {
  const { style, multiArgs, position, arity, callback, suffix, inPlace } = settings;

  const describesOutcome = style !== undefined || multiArgs !== undefined;
  if (callback && describesOutcome) {
    const other = style ? 'style' : 'multiArgs';
    refusePair('callback', other, 'the callback that it makes decides the outcome');
  }

  if (inPlace && !suffix) {
    const message =
      'Option "inPlace" needs option "suffix", so that the methods themselves stay as they are';
    throw codedError('ERR_MISSING_OPTION', message, readOptions);
  }

  const needsCallback = multiArgs || position !== undefined;
  if (style === 'sync' && needsCallback) {
    const other = multiArgs ? 'multiArgs' : 'position';
    refusePair(other, 'style', "a 'sync' function has no callback");
  }

  const isPastArity = position !== undefined && arity !== undefined && position > arity;
  if (isPastArity) {
    const reason = `the position must be at most the arity, ${arity}, but is ${position}`;
    refusePair('position', 'arity', reason);
  }
}

function isList(name: OptionName, value: unknown): value is unknown[] {
  return name !== 'context' && isArray(value);
}

/** A list is copied, so that changing it later changes no wrapper. */
function settingFor(name: OptionName, value: unknown): unknown {
  return isList(name, value) ? value.filter(() => true) : value;
}

/** Reads the own enumerable properties of `options`, each of which must be one of `names`. */
export function readOptions(options: unknown, names: OptionName[]): Settings {
  const settings = create(null) as Record<string, unknown>;
  if (options === undefined) {
    return settings;
  }
  const isRecord = typeof options === 'object' && options !== null && !isArray(options);
  if (!isRecord) {
    throw invalid('"options" argument', 'of type object', options, readOptions);
  }
  for (const name of keys(options) as OptionName[]) {
    checkName(name, names);
    const value = (options as Settings)[name];
    checkValue(name, value);
    settings[name] = settingFor(name, value);
  }
  checkPairs(settings);
  return settings;
}

/** Lists and RegExps count by what they say, since a literal is a new object each time. */
function isSameSetting(name: OptionName, first: unknown, second: unknown): boolean {
  if (!isList(name, first) || !isList(name, second)) {
    return first === second;
  }
  const isInSecond = (item: unknown, index: number): boolean =>
    typeof item === typeof second[index] && String(item) === String(second[index]);
  return first.length === second.length && first.every(isInSecond);
}

export function areAlike(first: Settings, second: Settings): boolean {
  return allOptionNames.every((name) => isSameSetting(name, first[name], second[name]));
}

/** Ends the message of the error for no global `Promise`. */
export const promiseRemedy = ', or pass the "Promise" option';
