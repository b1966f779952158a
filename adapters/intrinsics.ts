// The built-ins that only the adapters need, as they were at load.
import { apply } from '../helpers/core';
import type { Callable } from '../types/promisify';

const { bind: bindMethod, call: callMethod, toString: functionToString } = Function.prototype;
const { isPrototypeOf: isPrototypeOfMethod, toString: objectToString } = Object.prototype;

export const { create, getOwnPropertyDescriptor, getPrototypeOf, isFrozen } = Object;
export const { isArray } = Array;
export const keys = require('object-keys') as (object: object) => string[];

export const bind = (fn: Callable): Callable => apply(bindMethod, fn, []) as Callable;

/** Fixes the `this` of `fn`. Unlike `bind` itself, it reads none of the function's properties. */
export const withReceiver = (fn: Callable, receiver: unknown): Callable => apply(bindMethod, callMethod, [fn, receiver]) as Callable;

export const sourceText = (fn: Callable): string => apply(functionToString, fn, []) as string;

export const isPrototypeOf = (prototype: object, value: unknown): boolean =>
  apply(isPrototypeOfMethod, prototype, [value]) as boolean;

/** Unlike `instanceof`, this also knows a RegExp from another realm. */
export const isRegExp = (value: unknown): value is RegExp => apply(objectToString, value, []) === '[object RegExp]';
