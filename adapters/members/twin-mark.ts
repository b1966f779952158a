// The marks by which a twin is known, so that it is not promisified in its turn.
import { registered } from '../../helpers/host/promisify-keys';
import { getOwnPropertyDescriptor } from '../../helpers/language/built-ins';
import { defineHidden } from '../../helpers/language/mirror';
import type { Callable } from '../../types/functions';
import { getterOf, type Member } from './members';

// They are registered, so that a second copy of this package knows a twin too.
const nameKey = registered('util-promisify-shim.twin');
const targetKey = registered('util-promisify-shim.twin.target');

export function markTwin(fn: Callable, name: string, target: object): void {
  defineHidden(fn, nameKey, name);
  defineHidden(fn, targetKey, target);
}

/** A twin is a plain property or a getter, and that function has the marks. */
function markOf({ method, descriptor }: Member, key: PropertyKey): unknown {
  const fn = method || getterOf(descriptor);
  return fn && getOwnPropertyDescriptor(fn, key)?.value;
}

/** It goes by the name, since a wrapper that copies a twin's properties is no twin. */
export function isTwin(member: Member): boolean {
  return markOf(member, nameKey) === member.key;
}

/** A twin that was copied from another object, as graceful-fs copies `fs`, still serves that. */
export function isCopiedTwin(holder: object, twin: Member): boolean {
  return markOf(twin, targetKey) !== holder;
}
