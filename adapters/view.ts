// The parts of a view: an object or function whose properties lead to those of a target.
import { setForm } from '../helpers/forms/tags';
import { apply, bindMethod, call, isParentOf, setPrototypeOf } from '../helpers/language/built-ins';
import { mirror } from '../helpers/language/mirror';
import { define } from '../helpers/language/properties';
import type { Callable } from '../types/signatures';
import { isCapitalised, isClass } from './selection';

/** What a view shows in place of a function that the target holds. */
export type Convert = (fn: Callable) => unknown;

/** Reads `target[key]` each time, and converts a function only when it is not the one seen last. */
export function reader(target: object, key: PropertyKey, convert: Convert, showsData: boolean): () => unknown {
  let seen: unknown;
  let converted: unknown;
  return () => {
    const value = (target as Record<PropertyKey, unknown>)[key];
    if (typeof value !== 'function') {
      return showsData ? value : undefined;
    }
    if (value !== seen) {
      converted = convert(value as Callable);
      seen = value;
    }
    return converted;
  };
}

export function writer(target: object, key: PropertyKey): (value: unknown) => void {
  return (value) => {
    (target as Record<PropertyKey, unknown>)[key] = value;
  };
}

/**
 * A function that is not promisified still runs on the target: on the view it would find no private
 * fields, and would call promisified methods with callbacks. A constructor needs no receiver.
 */
export function keep(target: object, key: string | symbol, fn: Callable): Callable {
  if (key === 'constructor' || isCapitalised(key) || isClass(fn)) {
    return fn;
  }
  return mirror(function kept(this: unknown) {
    // `new view.thing()` must build a new object, not overwrite the target.
    const isConstructing = isParentOf(Object(kept.prototype) as object, this);
    return apply(fn, isConstructing ? this : target, arguments);
  }, fn);
}

/** A new function that calls `main`, and stands for the function `target`. */
export function callableView(target: Callable, main: Callable, inherited: object): Callable {
  const view = isClass(main) && main === target
    ? (call(bindMethod, target) as Callable)
    : function (this: unknown) {
      return apply(main, this, arguments);
    };
  define(view, 'prototype', { value: target.prototype as unknown, writable: true, enumerable: false, configurable: false });
  setPrototypeOf(view, inherited);
  return main === target ? view : setForm(view, view);
}
