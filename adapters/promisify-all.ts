import { invalid } from '../helpers/errors/coded';
import { globalPromise } from '../helpers/errors/global-promise';
import type { PromisifyAll } from '../types/promisify-all';
import { addTwins } from './in-place';
import { allOptionNames, promiseRemedy, readOptions } from './wrapper/options';
import { makeView } from './view/view';

/**
 * Returns a view of a module, instance or function, whose methods return promises. With `inPlace`,
 * adds them to it.
 */
export const promisifyAll = function promisifyAll(target: unknown, options?: unknown): unknown {
  const isObject = typeof target === 'object' && target !== null;
  if (!isObject && typeof target !== 'function') {
    throw invalid('"target" argument', 'of type object or function', target, invalid);
  }
  const settings = readOptions(options, allOptionNames);
  const PromiseType = settings.Promise || globalPromise(promiseRemedy);
  const convert = settings.inPlace ? addTwins : makeView;
  return convert(target, settings, PromiseType);
} as PromisifyAll;
