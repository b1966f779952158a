// The twins of a view, by name.
import { create, hasOwn, sliceText } from '../../helpers/language/built-ins';
import type { Callable } from '../../types/functions';
import type { Conversion } from '../members/conversion';
import { memberCache } from '../members/member-cache';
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
  members: Member[],
  holderFor: HolderFor,
  thrower: Callable,
): FindTwin {
  const { target } = conversion;
  const { suffix } = conversion.settings;
  if (!suffix) {
    return () => undefined;
  }

  function makeTwin(member: Member): Twin {
    const isOwn = member.origin === 'own' || hasOwn(target, twinName(conversion, member));
    return { member, descriptor: describeTwin(conversion, member, holderFor), isOwn };
  }

  /** The twins of the methods that the target had at first, by name. */
  const first = create(null) as Record<Key, Twin | undefined>;
  for (const member of members) {
    if (needsTwin(conversion, member, thrower)) {
      first[twinName(conversion, member)] = makeTwin(member);
    }
  }

  /** Those of the methods that it gained since. */
  const late = memberCache<Twin>(target);
  function lateTwin(key: string): Twin | undefined {
    const member = memberOf(target, key);
    const fn = methodOf(member) || member.descriptor?.get;
    if (!fn || !needsTwin(conversion, member)) {
      return undefined;
    }
    return late.get(key, fn) || late.set(key, fn, makeTwin(member));
  }

  return (name) => {
    const twin = first[name];
    if (twin) {
      const isDeleted = twin.member.descriptor && !holderOf(target, twin.member.key);
      return isDeleted ? undefined : twin;
    }
    const hasSuffix = typeof name === 'string' && sliceText(name, -suffix.length) === suffix;
    return hasSuffix ? lateTwin(sliceText(name, 0, -suffix.length)) : undefined;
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
