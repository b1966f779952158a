import { codedError, invalid } from '../helpers/errors/coded';
import { globalPromise } from '../helpers/errors/global-promise';
import type { PromisifyAll } from '../types/promisify-all';
import { addTwins } from './in-place';
import { assertIncluded } from './members/selection';
import { makeView } from './view/view';
import { allOptionNames, promiseRemedy, readOptions } from './wrapper/options';

const unnamedMessage =
  'Option "suffix" or "include" is needed, since nothing tells which methods take a callback. ' +
  "Give { suffix: 'Async' } and call getAsync(), or give { include: ['get'] } and call get()";

/**
 * Returns a view of a module, instance or function, on which the methods that you name return
 * promises: under a `suffix`, or by a list in `include`. With `inPlace`, adds them to the target.
 */
export const promisifyAll = function promisifyAll(target: unknown, options?: unknown): unknown {
  const isObject = typeof target === 'object' && target !== null;
  if (!isObject && typeof target !== 'function') {
    throw invalid('"target" argument', 'of type object or function', target, invalid);
  }
  const settings = readOptions(options, allOptionNames);
  if (!settings.suffix && !settings.include) {
    throw codedError('ERR_MISSING_OPTION', unnamedMessage, codedError);
  }
  assertIncluded(target, settings);
  const PromiseType = settings.Promise || globalPromise(promiseRemedy);
  const convert = settings.inPlace ? addTwins : makeView;
  return convert(target, settings, PromiseType);
} as PromisifyAll;
