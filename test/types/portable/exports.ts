// Every entry point, with results that a declaration must be able to name.
import promisify = require('util.promisify');
import {
  asCallback,
  fromCallback,
  fromPromise,
  promisifyAll,
  promisifyWith,
} from 'util.promisify/adapters';
import 'util.promisify/auto';
import callbackify = require('util.promisify/callbackify');
import 'util.promisify/callbackify/auto';
import callbackifyImplementation = require('util.promisify/callbackify/implementation.js');
import getCallbackify = require('util.promisify/callbackify/polyfill');
import shimCallbackify = require('util.promisify/callbackify/shim');
import implementation = require('util.promisify/implementation.js');
import getPolyfill = require('util.promisify/polyfill');
import shim = require('util.promisify/shim');

declare function size(path: string, callback: (error: Error | null, size: number) => void): void;
declare function overloaded(
  path: string,
  callback: (error: Error | null, size: number) => void,
): void;
declare function overloaded(
  path: string,
  exact: true,
  callback: (error: Error | null, size: number) => void,
): void;
declare function find(id: number, limit?: number): Promise<string>;

export const entries = {
  promisify,
  callbackify,
  implementation,
  callbackifyImplementation,
  promisifyAll,
  promisifyWith,
  fromCallback,
  fromPromise,
  asCallback,
};
export const polyfills = [getPolyfill(), shim()];
export const callbackifiers = [getCallbackify(), shimCallbackify()];
export const keys = { custom: promisify.custom, names: implementation.customPromisifyArgs };

export const promising = promisify(size);
export const several = promisify(overloaded);
export const calling = callbackify(find);
export const dual = { one: fromCallback(size), other: fromPromise(find) };
export const adapted = promisifyWith(size, { multiArgs: true });
export const view = promisifyAll({ size, count: 1 }, { include: ['size'] });
export const suffixed = promisifyAll(new Date(), { suffix: 'Async' });
export const twins = promisifyAll({ size }, { suffix: 'Async', inPlace: true });

export function wrap<F extends (...args: any[]) => void>(fn: F) {
  return promisify(fn);
}
export function unwrap<T>(get: (id: number) => Promise<T>) {
  return callbackify(get);
}
export function wrapAll<T extends object>(target: T) {
  return promisifyAll(target, { include: [/^get/] });
}

export const checked: [
  Promise<number>,
  Promise<number>,
  number,
  promisify.Promisified<typeof size>,
] = [promising('path'), view.size('path'), view.count, promisifyWith(size)];
asCallback(twins.sizeAsync('path') as Promise<number>, (error, value) => value.toFixed());
// @ts-expect-error A wrong argument.
promising(1);
// @ts-expect-error No options.
promisifyAll({});
// @ts-expect-error An unknown option.
promisifyAll({}, { sufix: 'Async' });
