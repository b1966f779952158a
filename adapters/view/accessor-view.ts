// A view for Node 5 and older, which have no `Proxy`: an accessor for each member.
import { create, setPrototypeOf } from '../../helpers/language/built-ins';
import { define } from '../../helpers/language/properties';
import type { Callable } from '../../types/functions';
import type { Conversion } from '../members/conversion';
import { isFixed } from '../members/members';
import { twinName } from '../members/twins';
import { accessorFor, accessTo, isLeftToLanguage } from './view-access';
import { twinsFor } from './view-twins';

/** Makes `shell` the view. */
export function accessorView(conversion: Conversion, shell: object, thrower: Callable): object {
  const { target, members, settings } = conversion;
  const access = accessTo(conversion);
  const findTwin = twinsFor(conversion, () => target, thrower);
  // Inherited members get a layer of their own, so that the view's own keys are the target's.
  const inherited = create(target) as object;
  setPrototypeOf(shell, inherited);

  for (const member of members) {
    const holder = member.origin === 'own' ? shell : inherited;
    if (!isLeftToLanguage(conversion, member) && !isFixed(holder, member.key)) {
      define(holder, member.key, accessorFor(access, member));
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
