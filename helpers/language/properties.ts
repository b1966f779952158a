// Defines properties by descriptor, so that no setter runs.
import { defineProperty, objectPrototype, setPrototypeOf } from './built-ins';

/** Whether `Object.prototype` has been given a field that would change what a descriptor means. */
export function descriptorsArePolluted(): boolean {
  return (
    'get' in objectPrototype ||
    'set' in objectPrototype ||
    'value' in objectPrototype ||
    'writable' in objectPrototype
  );
}

/** Makes a descriptor mean what its own fields say, and returns it. */
export function unpolluted(descriptor: PropertyDescriptor): PropertyDescriptor {
  // V8 reads a descriptor that has no prototype much more slowly, so do this only when it matters.
  if (descriptorsArePolluted()) {
    setPrototypeOf(descriptor, null);
  }
  return descriptor;
}

/** `Object.defineProperty`, heeding only the descriptor's own fields. */
export function define(target: object, key: PropertyKey, descriptor: PropertyDescriptor): void {
  defineProperty(target, key, unpolluted(descriptor));
}

/**
 * Like an assignment, but past the `__proto__` setter and the read-only properties of a frozen
 * prototype.
 */
export function put(target: object, key: PropertyKey, value: unknown, enumerable = true): void {
  define(target, key, { value, writable: true, enumerable, configurable: true });
}

/** The value of a property that was defined for good, as a host defines its tags. */
export function permanentValue(descriptor: PropertyDescriptor | undefined): unknown {
  const isPermanent = descriptor && !descriptor.configurable;
  return isPermanent ? descriptor.value : undefined;
}
