// What a view that is a `Proxy` keeps, and the properties that it shows.
import {
  create,
  getOwnPropertyDescriptor,
  hasOwn,
  isExtensible,
} from '../../helpers/language/built-ins';
import { recall, remember, type WeakCache, weakCache } from '../../helpers/language/weak-cache';
import type { Callable } from '../../types/functions';
import type { Conversion } from '../members/conversion';
import { isLeftOut, type Key, type Member, memberOf, methodOf } from '../members/members';
import { type Access, accessorFor, accessTo } from './view-access';
import { type FindTwin, twinsFor } from './view-twins';

export interface ProxyState {
  conversion: Conversion;
  target: object;
  access: Access;
  findTwin: FindTwin;
  /**
   * What the `Proxy` wraps. It holds what stays on the view, such as a stub. Wrapping the target
   * would not do: the methods of a frozen one could not be shown as others.
   */
  shell: object;
  /** The keys that the shell has only because a `Proxy` must, once they are not configurable. */
  pinned: Record<Key, true | undefined>;
  /** The key of each getter of ours that leads to the target. */
  getters: WeakCache<Key>;
  /** The wrappers that were written back to take a stub away. */
  restorers: WeakCache<true>;
}

/** Whether the shell's property is a mere copy of one that may still change on the target. */
export function isPinned({ shell, pinned }: ProxyState, key: Key): boolean {
  return !!pinned[key] && !!getOwnPropertyDescriptor(shell, key)!.writable;
}

/** Whether the shell's property answers for the key. */
export function isOnShell(state: ProxyState, key: Key): boolean {
  return hasOwn(state.shell, key) && !isPinned(state, key);
}

/** Whether it does so in place of the target's. A frozen view's accessors lead to the target. */
export function isStubbed(state: ProxyState, key: Key): boolean {
  const getter = getOwnPropertyDescriptor(state.shell, key)?.get;
  const leadsToTarget = !!getter && recall(state.getters, getter) === key;
  return isOnShell(state, key) && !leadsToTarget;
}

export function stateFor(
  conversion: Conversion,
  members: Member[],
  shell: object,
  thrower: Callable,
): ProxyState {
  const { target } = conversion;
  // A twin serves a stub of its method on the view. A closed view's shell has accessors instead.
  const holderFor = (_: unknown, key: Key): object =>
    isOnShell(state, key) && isExtensible(shell) ? shell : target;
  const state: ProxyState = {
    conversion,
    target,
    access: accessTo(conversion, members),
    findTwin: twinsFor(conversion, members, holderFor, thrower),
    shell,
    pinned: create(null) as ProxyState['pinned'],
    getters: weakCache(),
    restorers: weakCache(),
  };
  return state;
}

/** The value of a member or a twin. */
export function valueOf(state: ProxyState, key: Key, receiver: unknown): unknown {
  const { target, access, findTwin } = state;
  if (isLeftOut(target, key)) {
    return Reflect.get(target, key, receiver);
  }
  const twin = findTwin(key);
  if (!twin) {
    return access.read(key);
  }
  const { descriptor } = twin;
  return hasOwn(descriptor, 'value') ? descriptor.value : descriptor.get!();
}

/** An accessor that leads to a member, and is known again if it is defined on the view. */
export function knownAccessor({ access, getters }: ProxyState, member: Member): PropertyDescriptor {
  const accessor = accessorFor(access, member);
  remember(getters, accessor.get!, member.key);
  return accessor;
}

/**
 * The descriptor of an own or else an inherited member or twin. A method is a plain writable value,
 * as test tools need it to be.
 */
export function describe(
  state: ProxyState,
  key: Key,
  isOwn: boolean,
): PropertyDescriptor | undefined {
  const { target, access, findTwin } = state;
  const twin = findTwin(key);
  if (twin) {
    return twin.isOwn === isOwn ? twin.descriptor : undefined;
  }
  const member = memberOf(target, key);
  const { descriptor, origin } = member;
  const isInLayer = origin === (isOwn ? 'own' : 'inherited');
  if (!descriptor || !isInLayer || isLeftOut(target, key)) {
    return undefined;
  }
  if (hasOwn(descriptor, 'value')) {
    const writable = descriptor.writable || !!methodOf(member);
    const { enumerable } = descriptor;
    return { value: access.read(key), writable, enumerable, configurable: true };
  }
  return knownAccessor(state, member);
}
