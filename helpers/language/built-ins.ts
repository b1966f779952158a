// Built-ins as they were at load, so that code which replaces them later changes nothing here.
// For the same reason the helpers join strings with `+`: a template compiles to a call of `concat`.
import type { Callable } from '../../types/promisify';

const { apply: applyMethod, bind: bindMethod, call: callMethod } = Function.prototype;

/** Turns a method into a function that takes its receiver first. */
function uncurry<Uncurried>(method: unknown): Uncurried {
  return bindMethod.call(callMethod, method) as Uncurried;
}

export const call = uncurry<(fn: Callable, receiver: unknown, ...args: unknown[]) => unknown>(callMethod);
export const apply = uncurry<(fn: Callable, receiver: unknown, args: ArrayLike<unknown>) => unknown>(applyMethod);
export const hasOwn = uncurry<(object: unknown, key: PropertyKey) => boolean>(Object.prototype.hasOwnProperty);
export const indexOf = uncurry<(list: readonly unknown[], item: unknown) => number>(Array.prototype.indexOf);
export const indexOfText = uncurry<(text: string, part: string) => number>(String.prototype.indexOf);
export const replaceText = uncurry<(text: string, part: string, by: string) => string>(String.prototype.replace);
export const sliceText = uncurry<(text: string, start: number, end?: number) => string>(String.prototype.slice);

export const { create, defineProperty, getOwnPropertyDescriptor, getPrototypeOf, prototype: objectPrototype } = Object;
export const NativePromise = typeof Promise === 'function' ? Promise : undefined;

const { getOwnPropertyNames, getOwnPropertySymbols } = Object;
const concat = uncurry<(first: string[], second: symbol[]) => (string | symbol)[]>(Array.prototype.concat);

/** Node 0.8 and 0.10 have no symbols. */
export const ownSymbols: (object: object) => symbol[] = getOwnPropertySymbols || (() => []);

/** Node 5 and older have no `Reflect`. */
export const ownKeys: (object: object) => (string | symbol)[] =
  (typeof Reflect === 'object' && Reflect.ownKeys) ||
  ((object) => concat(getOwnPropertyNames(object), ownSymbols(object)));

/** Node 0.8 and 0.10 have only `__proto__`. */
export const setPrototypeOf: (object: object, prototype: object | null) => void =
  Object.setPrototypeOf ||
  ((object: { __proto__: unknown }, prototype) => {
    object.__proto__ = prototype;
  });
