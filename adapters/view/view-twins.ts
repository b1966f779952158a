// The twins of a view, by name.
import { create, hasOwn, sliceText } from '../../helpers/language/built-ins';
import { weakCache } from '../../helpers/language/weak-cache';
import type { Callable } from '../../types/functions';
import type { Conversion } from '../members/conversion';
import { entriesFor, type LateCache } from '../members/follow';
import { holderOf, type Key, type Member, memberOf, methodOf } from '../members/members';
import { describeTwin, type HolderFor, needsTwin, twinName } from '../members/twins';

export interface Twin {
  member: Member;
  descriptor: PropertyDescriptor;
  /** Whether it is an own property of the view. It must be, to hide one of the target's. */
  isOwn: boolean;
}

export type FindTwin = (name: Key) => Twin | undefined;

/** Those of the first members are made at once, so that `thrower` refuses what cannot be done. */
export function twinsFor(
  conversion: Conversion,
  holderFor: HolderFor,
  thrower: Callable,
): FindTwin {
  const { target, members } = conversion;
  const { suffix } = conversion.settings;
  if (!suffix) {
    return () => undefined;
  }

  function makeTwin(member: Member): Twin {
    const isOwn = member.origin === 'own' || hasOwn(target, twinName(conversion, member));
    return { member, descriptor: describeTwin(conversion, member, holderFor), isOwn };
  }

  const first = create(null) as Record<Key, Twin | undefined>;
  for (const member of members) {
    if (needsTwin(conversion, member, thrower)) {
      first[twinName(conversion, member)] = makeTwin(member);
    }
  }

  const late: LateCache<Twin> = weakCache();
  function lateTwin(name: string, key: string): Twin | undefined {
    const member = memberOf(target, key);
    const fn = methodOf(member) || member.descriptor?.get;
    if (!fn || !needsTwin(conversion, member)) {
      return undefined;
    }
    return (entriesFor(late, fn)[name] ||= makeTwin(member));
  }

  return (name) => {
    const twin = first[name];
    if (twin) {
      const isDeleted = twin.member.descriptor && !holderOf(target, twin.member.key);
      return isDeleted ? undefined : twin;
    }
    const hasSuffix = typeof name === 'string' && sliceText(name, -suffix.length) === suffix;
    return hasSuffix ? lateTwin(name, sliceText(name, 0, -suffix.length)) : undefined;
  };
}

/** The keys of some members, and then the names that their twins would have. */
export function withTwinNames({ settings: { suffix } }: Conversion, keys: Key[]): Key[] {
  if (!suffix) {
    return keys;
  }
  const names = keys.filter((key) => typeof key === 'string').map((key) => key + suffix);
  return keys.concat(names);
}
