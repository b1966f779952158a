// A view that is a `Proxy` has two layers: itself, and its prototype. Inherited members are in the
// second, so that its own keys are the target's. Each is a `Proxy` of a holder: the first of the
// shell.
import { registered } from '../../helpers/host/promisify-keys';
import {
  create,
  getOwnPropertyDescriptor,
  hasOwn,
  isExtensible,
  ownKeys,
} from '../../helpers/language/built-ins';
import { define, unpolluted } from '../../helpers/language/properties';
import { type Holder, isLeftOut, type Key, memberOf, membersOf } from '../members/members';
import { describe, isPinned, knownAccessor, type ProxyState, valueOf } from './proxy-state';
import { withTwinNames } from './view-twins';

const inspectKey = registered('nodejs.util.inspect.custom');

function inheritedKeys(target: object): Key[] {
  const inherited = membersOf(target).filter(({ origin }) => origin === 'inherited');
  return inherited.map(({ key }) => key);
}

/** Each member and twin that a layer has, once, and then what its holder has. */
function keysOf(state: ProxyState, holder: object): Key[] {
  if (!isExtensible(holder)) {
    return ownKeys(holder);
  }
  const { conversion, target, findTwin } = state;
  const isOwn = holder === state.shell;
  const keys = isOwn ? ownKeys(target) : inheritedKeys(target);
  const seen = create(null) as Record<Key, true | undefined>;

  function isInLayer(key: Key, index: number): boolean {
    const isMember = index < keys.length;
    return isMember ? !isLeftOut(target, key) : findTwin(key)?.isOwn === isOwn;
  }
  function isNew(key: Key): boolean {
    const wasSeen = seen[key];
    seen[key] = true;
    return !wasSeen;
  }
  return withTwinNames(conversion, keys).filter(isInLayer).concat(ownKeys(holder)).filter(isNew);
}

function describeIn(state: ProxyState, holder: object, key: Key): PropertyDescriptor | undefined {
  const isOwn = holder === state.shell;
  if (isOwn && isPinned(state, key)) {
    (holder as Holder)[key] = state.access.read(key);
  }
  const holderDecides = hasOwn(holder, key) || !isExtensible(holder);
  return holderDecides ? getOwnPropertyDescriptor(holder, key) : describe(state, key, isOwn);
}

/**
 * Freezing or sealing a layer fixes its keys, and leaves the target open. Each member becomes an
 * accessor that cannot be redefined, so that it still leads to the target, and a stub is refused.
 */
function close(state: ProxyState, holder: object): boolean {
  const { target, findTwin } = state;
  for (const key of keysOf(state, holder).filter((each) => !hasOwn(holder, each))) {
    const twin = findTwin(key);
    const accessor = knownAccessor(state, memberOf(target, key));
    accessor.configurable = false;
    define(holder, key, twin ? twin.descriptor : accessor);
  }
  return Reflect.preventExtensions(holder);
}

/** The traps that both layers have. */
export function layerTraps(state: ProxyState): ProxyHandler<object> {
  const traps = create(null) as ProxyHandler<object>;
  traps.ownKeys = (holder) => keysOf(state, holder);
  traps.getOwnPropertyDescriptor = (holder, key) => {
    const descriptor = describeIn(state, holder, key);
    return descriptor && unpolluted(descriptor);
  };
  traps.preventExtensions = (holder) => close(state, holder);
  traps.setPrototypeOf = (holder, prototype) => prototype === Reflect.getPrototypeOf(holder);
  return traps;
}

/** The view's prototype. It can be frozen, as by SES's `harden`, and refuses every other change. */
export function inheritedLayer(state: ProxyState): object {
  const { target, shell } = state;
  const traps = layerTraps(state);

  traps.get = (holder, key, receiver): unknown => {
    if (hasOwn(holder, key)) {
      return Reflect.get(holder, key, receiver);
    }
    // `console.log` goes past a view's traps, to its shell.
    const isPrinting = receiver === shell && key === inspectKey;
    return isPrinting ? () => target : valueOf(state, key, receiver);
  };
  traps.set = (holder, key, value, receiver) =>
    receiver !== layer && Reflect.set(holder, key, value, receiver);
  traps.preventExtensions = (holder) => close(state, holder) && !!Object.freeze(holder);
  // A frozen holder accepts only a definition that changes nothing.
  traps.defineProperty = (holder, key, descriptor) =>
    !isExtensible(holder) && Reflect.defineProperty(holder, key, unpolluted(descriptor));
  traps.deleteProperty = (holder, key) => !describeIn(state, holder, key);

  const layer = new Proxy(create(target) as object, traps);
  return layer;
}
