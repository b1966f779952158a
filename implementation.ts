import { nodeCallback } from './helpers/calls/callbacks';
import { wrap } from './helpers/calls/wrap';
import { assertFunction } from './helpers/errors/coded';
import { globalPromise } from './helpers/errors/global-promise';
import { lookUp } from './helpers/forms/look-up';
import { namesKey, setForm } from './helpers/forms/tags';
import { customKey } from './helpers/host/promisify-keys';
import { mirror } from './helpers/language/mirror';
import { put } from './helpers/language/properties';
import type { Implementation } from './types/entries';

const PromiseType = globalPromise();

function promisify(original: unknown): unknown {
  assertFunction(original, '"original" argument');

  const { form, names } = lookUp(original, PromiseType);
  if (form) {
    return form;
  }

  const wrapper = wrap(original, nodeCallback(names), PromiseType);
  // A wrapper is its own promise form, which makes promisify idempotent.
  setForm(wrapper, wrapper);
  return mirror(wrapper, original);
}

put(promisify, 'custom', customKey);
put(promisify, 'customPromisifyArgs', namesKey);

/**
 * Turns a function whose last argument is an `(error, value)` callback into one that returns a
 * promise.
 */
const implementation = promisify as unknown as Implementation;

export = implementation;
