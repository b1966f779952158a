// The parts of a view that is a `Proxy`, and the properties that it shows.
import {
  create,
  getOwnPropertyDescriptor,
  hasOwn,
  isExtensible,
  ownKeys,
} from '../../helpers/language/built-ins';
import { remember, type WeakCache, weakCache } from '../../helpers/language/weak-cache';
import type { Callable } from '../../types/functions';
import type { Conversion } from '../members/conversion';
import { isLeftOut, type Key, memberOf, methodOf } from '../members/members';
import { type Access, accessorFor, accessTo } from './view-access';
import { type FindTwin, twinsFor, withTwinNames } from './view-twins';

export interface Parts {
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
  /** The key of each getter that was handed out in a descriptor. */
  getters: WeakCache<Key>;
  /** The key that was read last, and whether its descriptor was read since. */
  lastRead: Key | undefined;
  wasDescribed: boolean;
}

/** Whether the shell's property is a mere copy of one that may still change on the target. */
export function isPinned({ shell, pinned }: Parts, key: Key): boolean {
  return !!pinned[key] && !!getOwnPropertyDescriptor(shell, key)!.writable;
}

/** Whether the view has a property of its own, in place of the target's. */
export function isOnShell(parts: Parts, key: Key): boolean {
  return hasOwn(parts.shell, key) && !isPinned(parts, key);
}

export function partsFor(conversion: Conversion, shell: object, thrower: Callable): Parts {
  const { target } = conversion;
  // A twin serves a stub of its method on the view. A closed view's shell has accessors instead.
  const holderFor = (_: unknown, key: Key): object =>
    isOnShell(parts, key) && isExtensible(shell) ? shell : target;
  const parts: Parts = {
    conversion,
    target,
    access: accessTo(conversion),
    findTwin: twinsFor(conversion, holderFor, thrower),
    shell,
    pinned: create(null) as Parts['pinned'],
    getters: weakCache(),
    lastRead: undefined,
    wasDescribed: false,
  };
  return parts;
}

/** The value of a member or a twin. */
export function valueOf({ target, access, findTwin }: Parts, key: Key, receiver: unknown): unknown {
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

/**
 * The descriptor of an own or else an inherited member or twin. A method is a plain writable value,
 * as test tools need it to be.
 */
export function describe(parts: Parts, key: Key, isOwn: boolean): PropertyDescriptor | undefined {
  const { target, access, findTwin, getters } = parts;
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
  const accessor = accessorFor(access, member);
  remember(getters, accessor.get!, key);
  return accessor;
}

/** Each of `keys` and of their twins' names that a layer has, once, and then those of `holder`. */
export function keysOf(parts: Parts, keys: Key[], isOwn: boolean, holder: object): Key[] {
  const { conversion, target, findTwin } = parts;
  const seen = create(null) as Record<Key, true | undefined>;

  function isInLayer(key: Key, index: number): boolean {
    const isMember = index < keys.length;
    return isMember ? !isLeftOut(target, key) : findTwin(key)?.isOwn === isOwn;
  }
  function isNew(key: Key): boolean {
    const wasSeen = seen[key];
    seen[key] = true;
    return !wasSeen;
  }
  return withTwinNames(conversion, keys).filter(isInLayer).concat(ownKeys(holder)).filter(isNew);
}
