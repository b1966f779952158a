import { invalid } from '../helpers/errors/coded';
import { globalPromise } from '../helpers/errors/global-promise';
import type { PromisifyAll } from '../types/promisify-all';
import { allOptionNames, promiseRemedy, readOptions } from './options';
import { addTwins } from './twins';
import { makeView } from './view';

/** Returns a view of a module, instance or function, whose methods return promises. With `inPlace`, adds them to it. */
export const promisifyAll = function promisifyAll(target: unknown, options?: unknown): unknown {
  if (target === null || (typeof target !== 'object' && typeof target !== 'function')) {
    throw invalid('"target" argument', 'of type object or function', target, invalid);
  }
  const settings = readOptions(options, allOptionNames);
  const PromiseType = settings.Promise || globalPromise(promiseRemedy);
  return (settings.inPlace ? addTwins : makeView)(target, settings, PromiseType);
} as PromisifyAll;
