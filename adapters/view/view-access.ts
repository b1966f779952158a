// What reading and writing a member through a view do, on every engine.
import { create, getPrototypeOf } from '../../helpers/language/built-ins';
import { recall, remember, weakCache } from '../../helpers/language/weak-cache';
import type { Callable } from '../../types/functions';
import { adapt } from '../wrapper/adapt';
import { ownForm } from '../members/async';
import { type Conversion, promisifyMethod } from '../members/conversion';
import { entriesFor, type Follow, follow, type LateCache } from '../members/follow';
import { keep } from './keep';
import {
  asFunction,
  findDescriptor,
  type Holder,
  type Key,
  type Member,
  memberOf,
  methodOf,
} from '../members/members';
import { isChosen } from '../members/selection';
import { isSpy, spyForm } from '../members/spies';
import { noteSource, originalOf, type Source } from './view-sources';

export interface Access {
  /** Gives a function promisified or else kept, and data as it is. */
  read: (key: Key) => unknown;
  write: (key: Key, value: unknown) => void;
  /** To be told of a value before it is written to the target. */
  notice: (key: Key, value: unknown) => void;
  /** Whether `read` has given this wrapper for the key. */
  wasShown: (key: Key, value: unknown) => boolean;
}

/** The language's own methods work on a view as they are, unless `include` names one. */
export function isLeftToLanguage({ target, choose }: Conversion, member: Member): boolean {
  // Node 6 to 9 refuse to give the source of a `Proxy`.
  const givesSource = typeof target === 'function' && member.key === 'toString';
  return member.origin === 'language' && !givesSource && choose(member) !== 'named';
}

export function accessorFor(access: Access, { key, descriptor }: Member): PropertyDescriptor {
  return {
    get: () => access.read(key),
    set: (value) => access.write(key, value),
    enumerable: !!descriptor?.enumerable,
    configurable: true,
  };
}

export function accessTo(conversion: Conversion): Access {
  const { settings, PromiseType, members, choose } = conversion;
  const target = conversion.target as Holder;
  const known = create(null) as Record<Key, Member | undefined>;
  const followers = create(null) as Record<Key, Follow<Callable> | undefined>;
  const late: LateCache<Callable> = weakCache();
  const helpers: LateCache<true> = weakCache();
  const sources = weakCache<Source>();
  const assignedSpies = weakCache<true>();

  for (const member of members) {
    if (!isLeftToLanguage(conversion, member)) {
      known[member.key] = member;
    }
  }

  function promisified(member: Member, fn: Callable): Callable {
    if (recall(assignedSpies, fn)) {
      return adapt(fn, settings, PromiseType, ownForm(fn) || spyForm(fn, PromiseType));
    }
    return promisifyMethod(conversion, member, fn);
  }

  function show(member: Member, fn: Callable, original: Callable): Callable {
    const isPromisified = !settings.suffix && isChosen(choose(member), fn);
    const shown = isPromisified ? promisified(member, fn) : keep(target, member, fn);
    if (shown !== original) {
      noteSource(sources, { key: member.key, original, shown });
    }
    return shown;
  }

  function isHelper(key: Key, fn: Callable): boolean {
    return !!recall(helpers, fn)?.[key];
  }

  function showLate(member: Member, fn: Callable): Callable {
    const isAsItIs = isHelper(member.key, fn) || isLeftToLanguage(conversion, member);
    return isAsItIs ? fn : show(member, fn, fn);
  }

  function showUnfollowed(key: Key, fn: Callable): Callable {
    const member = known[key] || memberOf(target, key);
    // A `Proxy` may have a method with no descriptor.
    const isLate = !known[key] && member.descriptor;
    if (isLate) {
      return (entriesFor(late, fn)[key] ||= showLate(member, fn));
    }
    const follower = follow(target, member, show);
    followers[key] = follower;
    return follower(fn, target);
  }

  function read(key: Key): unknown {
    const value = target[key];
    if (typeof value !== 'function') {
      return value;
    }
    const fn = value as Callable;
    const follower = followers[key];
    return follower ? follower(fn, target) : recall(late, fn)?.[key] || showUnfollowed(key, fn);
  }

  /** Whether the key is new to the view, and holds no method that the target itself has gained. */
  function isFreeForHelper(key: Key): boolean {
    if (known[key] || followers[key]) {
      return false;
    }
    const member = memberOf(target, key);
    const method = methodOf(member);
    return !method || member.origin === 'language' || isHelper(key, method);
  }

  function notice(key: Key, value: unknown): void {
    const fn = asFunction(value);
    if (fn && isFreeForHelper(key)) {
      entriesFor(helpers, fn)[key] = true;
    } else if (isSpy(fn)) {
      remember(assignedSpies, fn, true);
    }
  }

  /** Whether an own property that holds `fn` would only repeat what the target inherits. */
  function isInherited(key: Key, fn: unknown): boolean {
    const inherited = findDescriptor(getPrototypeOf(target) as object | null, key);
    return known[key]?.origin !== 'own' && inherited?.value === fn;
  }

  /** Puts a member's function back on the target, and leaves no own copy of an inherited one. */
  function restore(key: Key, original: Callable): void {
    // Jest restores twice, and the target may be frozen.
    if (target[key] !== original) {
      target[key] = original;
    }
    if (isInherited(key, original)) {
      delete target[key];
    }
  }

  function write(key: Key, value: unknown): void {
    const original = originalOf(sources, key, value);
    if (original) {
      restore(key, original);
      return;
    }
    notice(key, value);
    target[key] = value;
    // A constructor, or a method of the language, is shown as itself.
    const isWrittenBack =
      typeof value === 'function' && isInherited(key, value) && read(key) === value;
    if (isWrittenBack) {
      delete target[key];
    }
  }

  return { read, write, notice, wasShown: (key, value) => !!originalOf(sources, key, value) };
}
