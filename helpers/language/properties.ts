// Defines and copies properties by descriptor, so that no getter or setter runs.
import { create, defineProperty, getOwnPropertyDescriptor, indexOf, objectPrototype, ownKeys } from './built-ins';
import type { Callable } from '../../types/promisify';

/** Whether `Object.prototype` has been given a field that would change what a descriptor means. */
export function descriptorsArePolluted(): boolean {
  return 'get' in objectPrototype || 'set' in objectPrototype || 'value' in objectPrototype || 'writable' in objectPrototype;
}

/** `Object.defineProperty`, heeding only the descriptor's own fields. */
export function define(target: object, key: PropertyKey, descriptor: PropertyDescriptor): void {
  let safe = descriptor;
  // V8 reads a descriptor that has no prototype much more slowly, so make one only when it matters.
  if (descriptorsArePolluted()) {
    safe = create(null) as PropertyDescriptor;
    for (const field of ownKeys(descriptor) as (keyof PropertyDescriptor)[]) {
      safe[field] = descriptor[field] as never;
    }
  }
  defineProperty(target, key, safe);
}

/**
 * The properties that the engine fixes on each new function: `name` and `length` up to Node 0.12,
 * `caller` and `arguments` there and in Hermes.
 */
const fixedKeys = ownKeys(define).filter((key) => key !== 'prototype' && !getOwnPropertyDescriptor(define, key)!.configurable);

/** Gives a function a property like its `name`, hidden and read-only, if the engine allows. */
export function defineHidden(target: Callable, key: PropertyKey, value: unknown): void {
  if (indexOf(fixedKeys, key) < 0) {
    define(target, key, { value, writable: false, enumerable: false, configurable: true });
  }
}

/** Changes a descriptor on its way to the copy, or leaves it out by returning `undefined`. */
export type Adjust = (descriptor: PropertyDescriptor, key: string | symbol) => PropertyDescriptor | undefined;

/** Gives a new function the own properties of another, wherever the engine allows. */
export function copyOwnProperties(target: Callable, source: Callable, adjust?: Adjust): void {
  for (const key of ownKeys(source)) {
    let descriptor = indexOf(fixedKeys, key) < 0 ? getOwnPropertyDescriptor(source, key) : undefined;
    if (descriptor && adjust) {
      descriptor = adjust(descriptor, key);
    }
    if (descriptor) {
      if (key === 'prototype') {
        // Node 0.8 and 0.10 drop the value of a read-only `prototype` unless it is assigned first.
        target.prototype = descriptor.value as unknown;
      }
      define(target, key, descriptor);
    }
  }
}
