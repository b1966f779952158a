import {
  assertFunction, customKey, findForm, findNames, globalPromise, mirror, namesKey, nodeCallback, setForm, wrap,
} from './helpers/core';
import type { AnyFunction, CustomKey, NamesKey, Promisified } from './types/promisify';

const PromiseType = globalPromise();

/** Turns a function whose last argument is an `(error, value)` callback into one that returns a promise. */
function promisify<Original extends AnyFunction>(original: Original): Promisified<Original>;
function promisify(original: unknown): unknown {
  assertFunction(original, '"original" argument');

  const form = findForm(original, PromiseType);
  if (form) {
    return form;
  }

  const wrapper = wrap(original, nodeCallback(findNames(original)), PromiseType);
  // A wrapper is its own promise form, which makes promisify idempotent.
  setForm(wrapper, wrapper);
  return mirror(wrapper, original);
}

declare namespace promisify {
  /** The key under which a function carries its own promise form. */
  const custom: CustomKey;
  /** The key under which a function carries names for its callback's values. */
  const customPromisifyArgs: NamesKey;
}

// Node finds the names for `import { name }` by scanning this file for assignments of this shape.
declare const module: { exports: { custom: unknown; customPromisifyArgs: unknown } };
module.exports = promisify;
module.exports.custom = customKey;
module.exports.customPromisifyArgs = namesKey;

export = promisify;
