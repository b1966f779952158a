// Built-ins as they were at load, so that code which replaces them later changes nothing here.
// For the same reason the helpers join strings with `+`: a template compiles to a call of `concat`.
import type { Callable } from '../../types/functions';

export const functionPrototype = Function.prototype;
export const { bind: bindMethod, call: callMethod } = functionPrototype;

/**
 * Turns a method into a function that takes its receiver first. Its calls are marked as pure, so
 * that a bundler can drop them.
 */
export function uncurry<Args extends unknown[], Result>(
  method: (...args: Args) => Result,
): (receiver: unknown, ...args: Args) => Result {
  return bindMethod.call(callMethod, method) as (receiver: unknown, ...args: Args) => Result;
}

export const {
  create,
  defineProperty,
  getOwnPropertyDescriptor,
  getPrototypeOf,
  isExtensible,
  isFrozen,
} = Object;
export const objectPrototype = Object.prototype;
export const { isArray } = Array;
export const { stringify } = JSON;
export const NativeArray = Array;
export const NativeError = Error;
export const NativeTypeError = TypeError;
export const NativePromise = typeof Promise === 'function' ? Promise : undefined;

/** Node 0.8 and 0.10 have none, unless a library such as core-js has imitated it. */
export const NativeSymbol = typeof Symbol === 'function' ? Symbol : undefined;

/** V8 has it, and so do newer versions of other engines. */
export const { captureStackTrace } = Error as Partial<ErrorConstructor>;

const symbolPrototype = (NativeSymbol || String).prototype as object;

type Call = (fn: Callable, receiver: unknown, ...args: unknown[]) => unknown;
type Apply = (fn: Callable, receiver: unknown, args: ArrayLike<unknown>) => unknown;
type Test = (value: unknown) => boolean;

export const call: Call = /* @__PURE__ */ uncurry(callMethod);
export const apply: Apply = /* @__PURE__ */ uncurry(functionPrototype.apply);
export const sourceText = /* @__PURE__ */ uncurry(functionPrototype.toString);
export const hasOwn = /* @__PURE__ */ uncurry(objectPrototype.hasOwnProperty);
export const isParentOf = /* @__PURE__ */ uncurry(objectPrototype.isPrototypeOf as Test);
export const objectText = /* @__PURE__ */ uncurry(objectPrototype.toString);
export const indexOf = /* @__PURE__ */ uncurry(Array.prototype.indexOf);
export const indexOfText = /* @__PURE__ */ uncurry(String.prototype.indexOf);
export const sliceText = /* @__PURE__ */ uncurry(String.prototype.slice);
const concat = /* @__PURE__ */ uncurry(Array.prototype.concat);
const symbolText = /* @__PURE__ */ uncurry(symbolPrototype.toString);

/** The text that a symbol was made with. Node 10 and older have no `description`. */
export const descriptionOf = (key: symbol): string => sliceText(symbolText(key), 7, -1);

const { getOwnPropertyNames, getOwnPropertySymbols } = Object;

/** Node 0.8 and 0.10 have no symbols. */
export const ownSymbols: (object: object) => symbol[] = getOwnPropertySymbols || (() => []);

function namesAndSymbols(object: object): (string | symbol)[] {
  return concat(getOwnPropertyNames(object), ownSymbols(object)) as (string | symbol)[];
}

/** Node 5 and older have no `Reflect`. */
const reflectKeys = typeof Reflect === 'object' ? Reflect.ownKeys : undefined;

export const ownKeys = reflectKeys || namesAndSymbols;

function assignProto(object: object, prototype: object | null): void {
  (object as { __proto__: unknown }).__proto__ = prototype;
}

/** Node 0.8 and 0.10 have only `__proto__`. */
export const setPrototypeOf: typeof assignProto = Object.setPrototypeOf || assignProto;
