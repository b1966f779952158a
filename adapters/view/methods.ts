// The functions that a view shows in the place of its target's, and the way back from them.
import { apply, create, getPrototypeOf } from '../../helpers/language/built-ins';
import { recall, remember, type WeakCache, weakCache } from '../../helpers/language/weak-cache';
import type { Callable } from '../../types/functions';
import { isConstructor, mayBeBase } from '../members/constructors';
import { type Conversion, convertMethod } from '../members/conversion';
import {
  asFunction,
  type Holder,
  isFixed,
  type Key,
  type Member,
  memberOf,
} from '../members/members';
import { isChosen } from '../members/selection';
import { proxyOf } from './function-proxy';
import { keep } from './keep';
import { everyKeyCache, latestKeyCache } from './key-cache';
import { addNote } from './notes';
import { isConverted, type Origin, originOf, type Origins, type Role } from './origins';

export interface Methods {
  /** The value of a member: a function by its role, and all else as it is. */
  read: (key: Key) => unknown;
  roleOf: (member: Member, fn: Callable) => Role;
  /** Has `store` give the target a value. A wrapper that `read` gave puts its method back. */
  write: (member: Member, value: unknown, store: (value: unknown) => boolean) => boolean;
}

/** The language's own methods work on a view as they are. */
export function isLeftToLanguage(target: object, { key, origin }: Member): boolean {
  // Node 6 to 9 refuse to give the source of a `Proxy`.
  const givesSource = typeof target === 'function' && key === 'toString';
  return origin === 'language' && !givesSource;
}

export function methodsOf(conversion: Conversion, origins: Origins): Methods {
  const { settings, choose } = conversion;
  const target = conversion.target as Holder;
  /** The latest answer of `read` for each function, which spares it deciding again. */
  const answers = latestKeyCache<Callable>();
  /** The wrapper of each function, by its role. Each name in `include` has a cache of its own. */
  const wrappers = create(null) as Record<string, WeakCache<Callable> | undefined>;
  /** What was written through this view, for each function that the target got that way. */
  const written = everyKeyCache<Callable>(target);
  /** The keys under which a write through this view has replaced each of the target's methods. */
  const replaced = everyKeyCache<true>(target);
  /** A lasting stand-in for each method that a `Proxy` target makes anew at each read. */
  const standIns = everyKeyCache<Callable>(target);

  /** A `Proxy` may give a bound copy of the function that it holds. */
  function asWritten(member: Member, fn: Callable): Callable | undefined {
    return written.get(member.key, fn) || (member.method && written.get(member.key, member.method));
  }

  function roleOf(member: Member, fn: Callable): Role {
    if (asWritten(member, fn)) {
      return 'itself';
    }
    const choice = settings.suffix ? 'passed-over' : choose(member);
    if (choice !== 'passed-over' && isChosen(choice, fn)) {
      return choice;
    }
    if (isLeftToLanguage(target, member) || isConstructor(member, fn)) {
      return 'itself';
    }
    return mayBeBase(member, fn) ? 'base' : 'kept';
  }

  function standInFor(key: Key, fn: Callable): Callable {
    const standIn =
      standIns.get(key, target) ||
      proxyOf(fn, (_, receiver, args) => apply(target[key] as Callable, receiver, args));
    standIns.set(key, target, standIn);
    return standIn;
  }

  function wrapperFor(member: Member, method: Callable, role: Role): Callable {
    const { key } = member;
    const isFleeting = !member.descriptor && member.method !== method;
    const fn = isFleeting ? standInFor(key, method) : method;
    const cache = (wrappers[role === 'named' ? `named ${key as string}` : role] ||= weakCache());
    let wrapper = recall(cache, fn);
    if (!wrapper) {
      wrapper = isConverted(role)
        ? convertMethod(conversion, fn, key as string)
        : keep(target, fn, role === 'base' ? key : undefined);
      remember(cache, fn, wrapper);
      addNote(origins, wrapper, { method, role, key, wasOwn: member.origin === 'own' });
    }
    return wrapper;
  }

  function decide(key: Key, fn: Callable): Callable {
    const member = memberOf(target, key);
    const role = roleOf(member, fn);
    const answer = role === 'itself' ? asWritten(member, fn) || fn : wrapperFor(member, fn, role);
    answers.set(key, fn, answer);
    return answer;
  }

  function read(key: Key): unknown {
    const value = target[key];
    const fn = asFunction(value);
    return fn ? answers.get(key, fn) || decide(key, fn) : value;
  }

  /** Notes what reading `fn` under a key gives from now on, or has `read` decide that again. */
  function noteWritten(key: Key, fn: Callable | undefined, value?: Callable): void {
    if (fn) {
      answers.set(key, fn, value);
      written.set(key, fn, value);
    }
  }

  /** Whether writing `fn` leaves a needless own copy of an inherited method. */
  function leavesCopy(member: Member, fn: Callable, origin: Origin | undefined): boolean {
    const { key } = member;
    const isOwnAlready = member.origin === 'own' && member.method === fn;
    const inherited = memberOf(getPrototypeOf(target) as object | null, key);
    if (inherited.method !== fn || isOwnAlready) {
      return false;
    }
    if (origin) {
      return origin.key !== key || !origin.wasOwn;
    }
    return inherited.origin === 'language' || isConstructor(inherited, fn);
  }

  /**
   * The origin of a wrapper that is written back. Under another key, a wrapper is a function in its
   * own right, and still runs on the target. A method under two keys may have one wrapper for both.
   */
  function originIfWrittenBack({ key, method }: Member, value: unknown): Origin | undefined {
    const origin = originOf(origins, value);
    if (!origin?.method) {
      return undefined;
    }
    const stoodThere = origin.method === method || !!replaced.get(key, origin.method);
    return origin.key === key || (stoodThere && !isConverted(origin.role)) ? origin : undefined;
  }

  function write(member: Member, value: unknown, store: (value: unknown) => boolean): boolean {
    const { key } = member;
    const origin = originIfWrittenBack(member, value);
    const stored = origin ? origin.method : value;
    const fn = asFunction(stored);
    // This comes first, since a target that is a view inherits what is written to it.
    const isSpare = !!fn && leavesCopy(member, fn, origin);
    if (!store(stored)) {
      return false;
    }
    // A `delete` leaves no record, since its key is gone.
    if (member.method && value !== undefined) {
      replaced.set(key, member.method, true);
    }
    noteWritten(key, member.method);
    noteWritten(key, fn, isConverted(origin?.role) ? undefined : asFunction(value));
    if (isSpare && !isFixed(target, key)) {
      delete target[key];
    }
    return true;
  }

  return { read, roleOf, write };
}
