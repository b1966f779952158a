// Built-ins as they were at load, so that code which replaces them later changes nothing here.
// For the same reason the helpers join strings with `+`: a template compiles to a call of `concat`.
import type { Callable } from '../../types/functions';

export const functionPrototype = Function.prototype;
export const { bind: bindMethod, call: callMethod } = functionPrototype;

/** Turns a method into a function that takes its receiver first. Its calls are marked, for bundlers to drop. */
export function uncurry<Uncurried>(holder: object, name: string): Uncurried {
  return bindMethod.call(callMethod, (holder as Record<string, unknown>)[name]) as Uncurried;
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

export const call = /* @__PURE__ */ uncurry<
  (fn: Callable, receiver: unknown, ...args: unknown[]) => unknown
>(functionPrototype, 'call');
export const apply = /* @__PURE__ */ uncurry<
  (fn: Callable, receiver: unknown, args: ArrayLike<unknown>) => unknown
>(functionPrototype, 'apply');
export const hasOwn = /* @__PURE__ */ uncurry<(object: unknown, key: PropertyKey) => boolean>(
  objectPrototype,
  'hasOwnProperty',
);
export const indexOf = /* @__PURE__ */ uncurry<(list: readonly unknown[], item: unknown) => number>(
  [],
  'indexOf',
);
export const indexOfText = /* @__PURE__ */ uncurry<(text: string, part: string) => number>(
  String.prototype,
  'indexOf',
);
export const sliceText = /* @__PURE__ */ uncurry<
  (text: string, start: number, end?: number) => string
>(String.prototype, 'slice');
export const sourceText = /* @__PURE__ */ uncurry<(fn: Callable) => string>(
  functionPrototype,
  'toString',
);
export const isParentOf = /* @__PURE__ */ uncurry<(prototype: object, value: unknown) => boolean>(
  objectPrototype,
  'isPrototypeOf',
);
const symbolText = /* @__PURE__ */ uncurry<(key: symbol) => string>(
  (NativeSymbol || String).prototype as object,
  'toString',
);
const concat = /* @__PURE__ */ uncurry<(first: string[], second: symbol[]) => (string | symbol)[]>(
  [],
  'concat',
);
export const objectText = /* @__PURE__ */ uncurry<(value: unknown) => string>(
  objectPrototype,
  'toString',
);

/** The text that a symbol was made with. Node 10 and older have no `description`. */
export const descriptionOf = (key: symbol): string => sliceText(symbolText(key), 7, -1);

const { getOwnPropertyNames, getOwnPropertySymbols } = Object;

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
