// promisifyAll's types for TypeScript 3.9 to 4.9.
import type { AnyFunction } from '../functions';
import type { PromisifyAllOptions } from '../options';

/** A function that may be called or constructed with anything. */
export interface Loose {
  (...args: any[]): any;
  new (...args: any[]): any;
}

/**
 * The type of `promisifyAll(target, options)`: data keeps its type, and methods and twins take
 * anything.
 */
export type PromisifiedAll<Target, Options> = (Target extends AnyFunction ? Loose : unknown) &
  ('suffix' extends keyof Options
    ? Target & Record<string, any>
    : {
        [Name in keyof Target]: NonNullable<Target[Name]> extends AnyFunction
          ? Loose
          : Target[Name];
      });

/** The calls of promisifyAll. */
export interface PromisifyAll {
  <Target extends object>(
    target: Target,
    options: PromisifyAllOptions & { suffix: string },
  ): PromisifiedAll<Target, { suffix: string }>;
  <Target extends object>(target: Target, options: PromisifyAllOptions): PromisifiedAll<Target, {}>;
}
