// The twins of a view. Each is made when it is first read, so it comes and goes with its method.
import { create, sliceText } from '../../helpers/language/built-ins';
import type { Callable } from '../../types/functions';
import { type Conversion, convert, convertMethod } from '../members/conversion';
import {
  asFunction,
  type Holder,
  isLeftOut,
  type Key,
  type Member,
  memberOf,
  membersOf,
} from '../members/members';
import { isChosen } from '../members/selection';
import { isTwin } from '../members/twin-mark';
import { type HolderFor, makeTwin, needsTwin, twinName } from '../members/twins';
import { everyKeyCache } from './key-cache';
import { addNote } from './notes';
import type { Origins } from './origins';

export interface Twins {
  /** The member whose twin has this name, if there is one. */
  memberBehind: (name: Key) => Member | undefined;
  /** That member's twin. A getter has one only while it gives a method. */
  read: (member: Member) => Callable | undefined;
  /** A fast path: the twin of this name, if `read` gave it lately and would give it again. */
  readAgain: (name: Key) => Callable | undefined;
}

/** How many names `readAgain` knows. A limit keeps a view from holding the keys that are gone. */
const RECENT_NAMES = 1000;

/** Refuses, when the view is made, a twin that would hide a property or has a bad form. */
export function checkTwins(conversion: Conversion, thrower: Callable): void {
  for (const member of membersOf(conversion.target, conversion.settings.include)) {
    if (needsTwin(conversion, member, thrower) && member.method) {
      convert(conversion, member.method, member.key as string);
    }
  }
}

export function twinsOf(conversion: Conversion, origins: Origins, holderFor: HolderFor): Twins {
  const { target, choose } = conversion;
  const { suffix } = conversion.settings;
  /** The twin of each method, by the method's key. */
  const made = everyKeyCache<Callable>(target);

  /** The method's key, for each name of a twin that was read lately. */
  let recent = create(null) as Record<Key, string | undefined>;
  let recentCount = 0;

  function noteRecent(name: string, key: string): void {
    if (!recent[name] && ++recentCount > RECENT_NAMES) {
      recent = create(null) as typeof recent;
      recentCount = 1;
    }
    recent[name] = key;
  }

  function memberBehind(name: Key): Member | undefined {
    if (!suffix || typeof name !== 'string' || sliceText(name, -suffix.length) !== suffix) {
      return undefined;
    }
    const key = sliceText(name, 0, -suffix.length);
    const member = memberOf(target, key);
    return !isLeftOut(target, key) && needsTwin(conversion, member) ? member : undefined;
  }

  function read(member: Member): Callable | undefined {
    const { descriptor, method } = member;
    const key = member.key as string;
    const fn = method || asFunction((holderFor(undefined, key) as Holder)[key]);
    if (!fn || !(method || isChosen(choose(member), fn))) {
      return undefined;
    }
    const name = twinName(conversion, member);
    // A `Proxy` that has no descriptor for a method may make it anew at each read.
    const owner = descriptor ? fn : target;
    let twin = made.get(key, owner);
    if (!twin) {
      twin = method
        ? makeTwin(conversion, member, method, holderFor)
        : convertMethod(conversion, fn, key);
      made.set(key, owner, twin);
      addNote(origins, twin, { key: name });
    }
    if (method && descriptor) {
      noteRecent(name, key);
    }
    return twin;
  }

  function readAgain(name: Key): Callable | undefined {
    const key = suffix && recent[name];
    if (!key) {
      return undefined;
    }
    const isTaken = (target as Holder)[name] !== undefined && !isTwin(memberOf(target, name));
    if (isTaken) {
      return undefined;
    }
    const fn = asFunction((target as Holder)[key]);
    return fn && made.get(key, fn);
  }

  return { memberBehind, read, readAgain };
}
