// promisifyWith's types for TypeScript 3.9 to 4.9. Options are checked, but nothing is inferred
// from them.
import type { AnyFunction } from '../functions';
import type { PromisifyWithOptions } from '../options';
import type { Promisified, Promising } from './promisify';

/** The type of `promisifyWith(fn, options)`. */
export type PromisifiedWith<F, Options = {}> = [keyof Options] extends [never]
  ? Promisified<F>
  : Promising;

/** The calls of promisifyWith. */
export interface PromisifyWith {
  <Original extends AnyFunction>(fn: Original): Promisified<Original>;
  (fn: AnyFunction, options?: PromisifyWithOptions): Promising;
}
