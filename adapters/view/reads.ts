// What a view is made of, and what reading a key gives, on every engine.
import { call, create, getOwnPropertyDescriptor } from '../../helpers/language/built-ins';
import { weakCache } from '../../helpers/language/weak-cache';
import type { Conversion } from '../members/conversion';
import { getterOf, type Holder, type Key } from '../members/members';
import { type Methods, methodsOf } from './methods';
import type { Origins } from './origins';
import { type Twins, twinsOf } from './view-twins';

export interface ViewState {
  conversion: Conversion;
  target: object;
  /** An empty object or function of ours. The view is a `Proxy` of it, or else the shell itself. */
  shell: object;
  view: object;
  /** The properties that stay on the view, and hide the target's. */
  stubs: Holder;
  origins: Origins;
  methods: Methods;
  twins: Twins;
}

export function stateOf(conversion: Conversion, shell: object): ViewState {
  const { target } = conversion;
  const stubs = create(null) as Holder;
  const origins: Origins = weakCache();
  const methods = methodsOf(conversion, origins);
  const twins = twinsOf(conversion, origins, (_, key) => (key in stubs ? state.view : target));
  const state = { conversion, target, shell, view: shell, stubs, origins, methods, twins };
  return state;
}

/** The value of a twin or a member, whether or not a stub hides it. */
export function readPastStubs({ methods, twins }: ViewState, key: Key): unknown {
  const twin = twins.readAgain(key);
  if (twin) {
    return twin;
  }
  const twinned = twins.memberBehind(key);
  return twinned ? twins.read(twinned) : methods.read(key);
}

export function read(state: ViewState, key: Key, receiver: unknown): unknown {
  const { stubs } = state;
  if (!(key in stubs)) {
    return readPastStubs(state, key);
  }
  const getter = getterOf(getOwnPropertyDescriptor(stubs, key));
  return getter ? call(getter, receiver) : stubs[key];
}
