// A view that cannot follow its target's keys has an accessor for each. That serves Node 5 and
// older, which have no `Proxy`, and a view that is frozen.
import { codedError } from '../../helpers/errors/coded';
import { create, hasOwn, setPrototypeOf } from '../../helpers/language/built-ins';
import { define, put } from '../../helpers/language/properties';
import { isFixed, type Key, type Member, membersOf } from '../members/members';
import { twinName } from '../members/twins';
import { isLeftToLanguage } from './methods';
import { read, type ViewState } from './reads';
import { assign, isEnumerable } from './writes';

export function accessorFor(state: ViewState, key: Key, enumerable: boolean): PropertyDescriptor {
  function get(this: object): unknown {
    return read(state, key, this);
  }
  function set(this: object, value: unknown): void {
    if (!assign(state, key, value, this)) {
      const message = `Cannot assign to "${key.toString()}" of a frozen or sealed object`;
      throw codedError('ERR_INVALID_STATE', message, set);
    }
  }
  return { get, set, enumerable, configurable: true };
}

/** A method's twin is a plain property, since test tools stub no accessor. */
function defineTwin(state: ViewState, holder: object, name: string, member: Member): void {
  if (member.method) {
    put(holder, name, state.twins.read(member), isEnumerable(member, member));
  } else {
    define(holder, name, accessorFor(state, name, false));
  }
}

/** Makes the shell itself the view, for an engine that has no `Proxy`. */
export function accessorView(state: ViewState): object {
  const { conversion, target, shell, twins } = state;
  // Inherited members get a layer of their own, so that the view's own keys are the target's.
  const inherited = create(target) as object;
  setPrototypeOf(shell, inherited);
  const holderFor = ({ origin }: Member): object => (origin === 'own' ? shell : inherited);
  const members = membersOf(target, conversion.settings.include);

  for (const member of members) {
    const { key } = member;
    const needsAccessor =
      !isLeftToLanguage(target, member) || conversion.choose(member) === 'named';
    if (needsAccessor && !isFixed(holderFor(member), key)) {
      define(holderFor(member), key, accessorFor(state, key, isEnumerable(member)));
    }
  }
  if (!conversion.settings.suffix) {
    return shell;
  }

  // These come last, to hide the twins that the target has in place.
  for (const member of members.filter(({ key }) => typeof key === 'string')) {
    const name = twinName(conversion, member);
    if (twins.memberBehind(name)) {
      defineTwin(state, hasOwn(shell, name) ? shell : holderFor(member), name, member);
    }
  }
  return shell;
}
