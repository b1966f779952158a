// The marks by which a twin is known, so that it is not promisified in its turn.
import { registered } from '../../helpers/host/promisify-keys';
import { getOwnPropertyDescriptor } from '../../helpers/language/built-ins';
import { defineHidden } from '../../helpers/language/mirror';
import type { Callable } from '../../types/functions';

// They are registered, so that a second copy of this package knows a twin too.
const nameKey = registered('util-promisify-shim.twin');
const targetKey = registered('util-promisify-shim.twin.target');

export function markTwin(fn: Callable, name: string, target: object): void {
  defineHidden(fn, nameKey, name);
  defineHidden(fn, targetKey, target);
}

function markOf(descriptor: PropertyDescriptor | undefined, key: PropertyKey): unknown {
  const fn: unknown = descriptor?.get || descriptor?.value;
  return typeof fn === 'function' ? getOwnPropertyDescriptor(fn, key)?.value : undefined;
}

/** It goes by the name, since a wrapper that copies a twin's properties is no twin. */
export function isTwin(descriptor: PropertyDescriptor | undefined, name: PropertyKey): boolean {
  return markOf(descriptor, nameKey) === name;
}

/** A twin that was copied from another object, as graceful-fs copies `fs`, still serves that. */
export function isCopiedTwin(holder: object, name: string): boolean {
  return markOf(getOwnPropertyDescriptor(holder, name), targetKey) !== holder;
}
