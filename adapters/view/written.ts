// The functions that were written to a target through a view. Each of its views shows them as they
// are, and takes them for no methods.
import { recall, remember, weakCache } from '../../helpers/language/weak-cache';
import { type MemberCache, memberCache } from '../members/member-cache';

const byTarget = /* @__PURE__ */ weakCache<MemberCache<boolean>>();

/** Without `WeakMap`, each view has a record of its own. */
export function writtenTo(target: object): MemberCache<boolean> {
  const written = recall(byTarget, target) || memberCache<boolean>(target);
  remember(byTarget, target, written);
  return written;
}
