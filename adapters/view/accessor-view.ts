// A view for Node 5 and older, which have no `Proxy`: an accessor for each member.
import { create, isParentOf, setPrototypeOf } from '../../helpers/language/built-ins';
import { define, put } from '../../helpers/language/properties';
import type { Callable } from '../../types/functions';
import type { Conversion } from '../members/conversion';
import { isAccessor, isFixed, type Member } from '../members/members';
import { twinName } from '../members/twins';
import { type Access, accessorFor, accessTo, isLeftToLanguage } from './view-access';
import { twinsFor } from './view-twins';

/** An accessor that acts as the member would: unless that is one, an heir gets its own property. */
function accessorOn(view: object, access: Access, member: Member): PropertyDescriptor {
  const { key } = member;
  const accessor = accessorFor(access, member);
  if (!isAccessor(member.descriptor)) {
    accessor.set = function (this: object, value: unknown) {
      return isParentOf(view, this) ? put(this, key, value) : access.write(key, value);
    };
  }
  return accessor;
}

/** Makes `shell` the view. */
export function accessorView(
  conversion: Conversion,
  members: Member[],
  shell: object,
  thrower: Callable,
): object {
  const { target, settings } = conversion;
  const access = accessTo(conversion, members);
  const findTwin = twinsFor(conversion, members, () => target, thrower);
  // Inherited members get a layer of their own, so that the view's own keys are the target's.
  const inherited = create(target) as object;
  setPrototypeOf(shell, inherited);

  for (const member of members) {
    const holder = member.origin === 'own' ? shell : inherited;
    if (!isLeftToLanguage(conversion, member) && !isFixed(holder, member.key)) {
      define(holder, member.key, accessorOn(shell, access, member));
    }
  }
  if (!settings.suffix) {
    return shell;
  }

  // These come last, to hide the twins that the target has in place.
  for (const member of members.filter(({ key }) => typeof key === 'string')) {
    const name = twinName(conversion, member);
    const twin = findTwin(name);
    if (twin) {
      define(twin.isOwn ? shell : inherited, name, twin.descriptor);
    }
  }
  return shell;
}
