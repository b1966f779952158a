// What reading and writing a member through a view do, on every engine.
import { create, getPrototypeOf } from '../../helpers/language/built-ins';
import { peek } from '../../helpers/language/peek';
import { weakCache } from '../../helpers/language/weak-cache';
import type { Callable } from '../../types/functions';
import { type Conversion, promisifyMethod } from '../members/conversion';
import { type Follow, follow } from '../members/follow';
import { memberCache } from '../members/member-cache';
import {
  asFunction,
  findDescriptor,
  type Holder,
  type Key,
  type Member,
  memberOf,
  methodOf,
  type Traits,
  traitsOf,
} from '../members/members';
import { isChosen } from '../members/selection';
import { keep } from './keep';
import { addNote, noteOn } from './notes';
import { writtenTo } from './written';

export interface Access {
  /** Gives a method promisified or else kept, and all else as it is. */
  read: (key: Key) => unknown;
  /** Assigns to the target. What `read` gave for a method puts that method back. */
  write: (key: Key, value: unknown) => void;
  /** Runs `change`, which gives the target's key `value` or says that it could not. */
  replace: (key: Key, value: unknown, change: () => boolean) => boolean;
  /** Whether the key holds a function that no view wrote. It runs a getter. */
  holdsMethod: (key: Key) => boolean;
  /** Whether `read` has given this for a method under the key. */
  wasShown: (key: Key, value: unknown) => boolean;
}

/** The language's own methods work on a view as they are, unless `include` names one. */
export function isLeftToLanguage({ target, choose }: Conversion, member: Traits): boolean {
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

export function accessTo(conversion: Conversion, members: Member[]): Access {
  const { settings, choose } = conversion;
  const target = conversion.target as Holder;
  /** What each member was when the view was made. That goes for its replacements too. */
  const firstTraits = create(null) as Record<Key, Traits | undefined>;
  /** What `read` gives for a method under a key. */
  const shownMethods = memberCache<Callable>(target);
  /** The same for a key that a `Proxy` does not list, whose method may be new at each read. */
  const unlistedMethods = create(null) as Record<Key, Follow<Callable> | undefined>;
  /** The way back: for each wrapper, the method that it was shown for. */
  const origins = weakCache<{ key: Key; method: Callable }>();
  /** Whether a function under a key was written through a view of this target. */
  const written = writtenTo(target);

  for (const member of members) {
    if (!isLeftToLanguage(conversion, member)) {
      firstTraits[member.key] = traitsOf(member);
    }
  }

  /** `fn` is `method`, or leads to it. */
  function show(member: Traits, fn: Callable, method: Callable): Callable {
    const traits = firstTraits[member.key] || member;
    if (isLeftToLanguage(conversion, traits)) {
      return fn;
    }
    const isPromisified = !settings.suffix && isChosen(choose(traits), fn);
    const shown = isPromisified
      ? promisifyMethod(conversion, traits, fn)
      : keep(target, traits, fn);
    if (shown !== method) {
      addNote(origins, shown, { key: member.key, method });
    }
    return shown;
  }

  /** A `Proxy` may give a bound copy of the function that it holds. */
  function isWritten(member: Member, fn: Callable): boolean {
    return !!written.get(member.key, methodOf(member) || fn);
  }

  function showAnew(key: Key, fn: Callable): Callable {
    const member = memberOf(target, key);
    if (isWritten(member, fn)) {
      return fn;
    }
    const shown = member.descriptor
      ? show(traitsOf(member), fn, fn)
      : (unlistedMethods[key] ||= follow(target, member, show))(fn, target);
    return shownMethods.set(key, fn, shown);
  }

  function read(key: Key): unknown {
    const value = target[key];
    const fn = asFunction(value);
    if (!fn || written.get(key, fn)) {
      return value;
    }
    return shownMethods.get(key, fn) || showAnew(key, fn);
  }

  function holdsMethod(key: Key): boolean {
    const fn = asFunction(peek(target, [key]));
    return !!fn && !isWritten(memberOf(target, key), fn);
  }

  /** The method for which `read` gave `value` under this key. */
  function methodBehind(key: Key, value: unknown): Callable | undefined {
    const fn = asFunction(value);
    const origin = fn && noteOn(origins, fn);
    if (origin) {
      return origin.key === key ? origin.method : undefined;
    }
    // A constructor, or a method of the language, is shown as itself.
    return fn && shownMethods.get(key, fn) === fn ? fn : undefined;
  }

  function markWritten(key: Key, fn: Callable | undefined, mark: boolean): void {
    if (fn && !!written.get(key, fn) !== mark) {
      written.set(key, fn, mark);
    }
  }

  function replace(key: Key, value: unknown, change: () => boolean): boolean {
    const replaced = asFunction(findDescriptor(target, key)?.value);
    if (!change()) {
      return false;
    }
    markWritten(key, replaced, false);
    markWritten(key, asFunction(value), true);
    return true;
  }

  function assign(key: Key, value: unknown): void {
    replace(key, value, () => {
      target[key] = value;
      return true;
    });
  }

  /** Puts a method back on the target, and leaves no own copy of an inherited one. */
  function restore(key: Key, method: Callable, shown: Callable): void {
    // The target may be frozen.
    if (target[key] !== method) {
      assign(key, method);
    }
    markWritten(key, method, false);
    shownMethods.set(key, method, shown);
    const inherited = findDescriptor(getPrototypeOf(target) as object | null, key);
    if (firstTraits[key]?.origin !== 'own' && inherited?.value === method) {
      delete target[key];
    }
  }

  function write(key: Key, value: unknown): void {
    const method = methodBehind(key, value);
    if (method) {
      restore(key, method, value as Callable);
    } else {
      assign(key, value);
    }
  }

  return {
    read,
    write,
    replace,
    holdsMethod,
    wasShown: (key, value) => !!methodBehind(key, value),
  };
}
