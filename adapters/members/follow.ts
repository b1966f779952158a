// Follows a property, so that a method which is replaced or overridden is converted anew.
import { apply } from '../../helpers/language/built-ins';
import { recall, remember, weakCache } from '../../helpers/language/weak-cache';
import type { Callable } from '../../types/functions';
import { proxyOf } from './function-proxy';
import { type Holder, type Member } from './members';

/** Gives what is shown for `fn`, which is `found` or leads to it. */
type Convert<Result> = (member: Member, fn: Callable, found: Callable) => Result;

/** Gives that for the function `fn` that was just read from `holder`. */
export type Follow<Result> = (fn: Callable, holder: object) => Result;

/** Converts each function that a member holds once. */
export function follow<Result>(
  target: object,
  member: Member,
  convert: Convert<Result>,
): Follow<Result> {
  const { key, descriptor } = member;
  /** What was made for each function. */
  const made = weakCache<Result>();
  let madeForFleeting: Result | undefined;

  /** A `Proxy` may make a new function at each read of a key for which it has no descriptor. */
  function convertFleeting(fn: Callable): Result {
    const current = proxyOf(fn, (_, receiver, args) =>
      apply((target as Holder)[key] as Callable, receiver, args),
    );
    return convert(member, current, fn);
  }

  return (fn, holder) => {
    const isOnTarget = holder === target;
    const isFleeting = isOnTarget && !descriptor && (target as Holder)[key] !== fn;
    if (isFleeting) {
      return (madeForFleeting ||= convertFleeting(fn));
    }
    const converted = recall(made, fn) || convert(member, fn, fn);
    // An instance's own method gets no place, since it may be bound to the instance.
    remember(made, fn, converted, isOnTarget ? 0 : undefined);
    return converted;
  };
}
