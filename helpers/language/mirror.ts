// Makes a new function look like another. Properties are copied by descriptor, so that no getter runs.
import type { Callable } from '../../types/functions';
import {
  functionPrototype,
  getOwnPropertyDescriptor,
  getPrototypeOf,
  hasOwn,
  indexOf,
  ownKeys,
  setPrototypeOf,
} from './built-ins';
import { define } from './properties';

/**
 * The properties that the engine fixes on each new function: `name` and `length` up to Node 0.12,
 * `caller` and `arguments` there and in Hermes.
 */
const fixedKeys = ownKeys(define).filter(
  (key) => key !== 'prototype' && !getOwnPropertyDescriptor(define, key)!.configurable,
);

/** Gives a function a property like its `name`, hidden and read-only, if the engine allows. */
export function defineHidden(target: Callable, key: PropertyKey, value: unknown): void {
  if (indexOf(fixedKeys, key) < 0) {
    define(target, key, { value, writable: false, enumerable: false, configurable: true });
  }
}

/** Changes a descriptor on its way to the copy, or leaves it out by returning `undefined`. */
export type Adjust = (
  descriptor: PropertyDescriptor,
  key: string | symbol,
) => PropertyDescriptor | undefined;

/** Gives a new function the own properties of another, wherever the engine allows. */
export function copyOwnProperties(target: Callable, source: Callable, adjust?: Adjust): void {
  for (const key of ownKeys(source)) {
    let descriptor =
      indexOf(fixedKeys, key) < 0 ? getOwnPropertyDescriptor(source, key) : undefined;
    if (descriptor && adjust) {
      descriptor = adjust(descriptor, key);
    }
    // Assigning is faster, and Node 0.8 and 0.10 drop the value of a read-only `prototype` without it.
    if (descriptor && key === 'prototype') {
      target.prototype = descriptor.value as unknown;
    }
    if (descriptor && !(key === 'prototype' && descriptor.writable)) {
      define(target, key, descriptor);
    }
  }
}

/** Makes a new wrapper inherit as its original does, and gives it the original's own properties. */
export function mirror(wrapper: Callable, original: Callable, adjust?: Adjust): Callable {
  const prototype = getPrototypeOf(original) as object | null;
  // Nearly always right already, and slow to set.
  if (prototype !== functionPrototype) {
    setPrototypeOf(wrapper, prototype);
  }
  // The wrapper's named parameters are there for speed, and must not show.
  if (!hasOwn(original, 'length')) {
    defineHidden(wrapper, 'length', 0);
  }
  copyOwnProperties(wrapper, original, adjust);
  return wrapper;
}
