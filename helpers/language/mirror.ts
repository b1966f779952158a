// Makes a new function look like another. Properties are copied by descriptor, so no getter runs.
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
 * `caller` and `arguments` there and in Hermes. Any function shows them, so `define` serves.
 */
const fixedKeys = ownKeys(define).filter(
  (key) => key !== 'prototype' && !getOwnPropertyDescriptor(define, key)!.configurable,
);

function canDefine(key: PropertyKey): boolean {
  return indexOf(fixedKeys, key) < 0;
}

/** Gives a function a property like its `name`, hidden and read-only, if the engine allows. */
export function defineHidden(target: Callable, key: PropertyKey, value: unknown): void {
  if (canDefine(key)) {
    define(target, key, { value, writable: false, enumerable: false, configurable: true });
  }
}

/** Changes a descriptor on its way to the copy, or leaves it out by returning `undefined`. */
export type Adjust = (
  descriptor: PropertyDescriptor,
  key: string | symbol,
) => PropertyDescriptor | undefined;

function copyPrototype(target: Callable, descriptor: PropertyDescriptor): void {
  // Assigning is faster, and without it Node 0.8 and 0.10 drop the value of a read-only one.
  target.prototype = descriptor.value as unknown;
  if (!descriptor.writable) {
    define(target, 'prototype', descriptor);
  }
}

/** Gives a new function the own properties of another, wherever the engine allows. */
export function copyOwnProperties(target: Callable, source: Callable, adjust?: Adjust): void {
  const keys = ownKeys(source);
  // An older V8, such as Node 22's, puts `arguments` and `caller` there on a sloppy function. They
  // are `null` outside its calls, and reading their descriptors would search the whole stack.
  const isSloppy = keys[2] === 'arguments' && keys[3] === 'caller' && keys[4] === 'prototype';
  for (const key of keys) {
    if (!canDefine(key)) {
      continue;
    }
    const isNull = isSloppy && (key === 'arguments' || key === 'caller');
    let descriptor: PropertyDescriptor | undefined = isNull
      ? { value: null }
      : getOwnPropertyDescriptor(source, key);
    if (descriptor && adjust) {
      descriptor = adjust(descriptor, key);
    }
    if (!descriptor) {
      continue;
    }
    if (key === 'prototype') {
      copyPrototype(target, descriptor);
    } else {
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
