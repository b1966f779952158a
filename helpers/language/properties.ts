// Defines properties by descriptor, so that no setter runs.
import { create, defineProperty, objectPrototype, ownKeys } from './built-ins';

/** Whether `Object.prototype` has been given a field that would change what a descriptor means. */
export function descriptorsArePolluted(): boolean {
  return (
    'get' in objectPrototype ||
    'set' in objectPrototype ||
    'value' in objectPrototype ||
    'writable' in objectPrototype
  );
}

/** A descriptor that means what its own fields say. */
export function unpolluted(descriptor: PropertyDescriptor): PropertyDescriptor {
  // V8 reads a descriptor that has no prototype much more slowly, so make one only when it matters.
  if (!descriptorsArePolluted()) {
    return descriptor;
  }
  const safe = create(null) as PropertyDescriptor;
  for (const field of ownKeys(descriptor) as (keyof PropertyDescriptor)[]) {
    safe[field] = descriptor[field] as never;
  }
  return safe;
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
