import { assertFunction } from '../helpers/errors/coded';
import { globalPromise } from '../helpers/errors/global-promise';
import { disguise } from '../helpers/forms/disguise';
import type { PromisifyWith } from '../types/promisify-with';
import { adapt } from './wrapper/adapt';
import { promiseRemedy, readOptions, wrapperOptionNames } from './wrapper/options';

/** Like `promisify`, for a callback of any shape and in any place. */
export const promisifyWith = function promisifyWith(fn: unknown, options?: unknown): unknown {
  assertFunction(fn, '"fn" argument');
  const settings = readOptions(options, wrapperOptionNames);
  const PromiseType = settings.Promise || globalPromise(promiseRemedy);
  return adapt(fn, settings, PromiseType, disguise);
} as PromisifyWith;
