// Decides which of a target's methods are promisified.
import { create, indexOf } from '../../helpers/language/built-ins';
import type { Callable } from '../../types/functions';
import { isCapitalised, isClass } from './constructors';
import { hasMethod, holderOf, type Traits } from './members';
import type { Settings } from '../wrapper/options';

/** `named`: whatever function it holds. `matched`: unless it holds a class. */
export type Choice = 'named' | 'matched' | 'passed-over';
export type Choose = (member: Traits) => Choice;

/** How `include` or `exclude` has a name. */
type Listing = 'by-name' | 'by-pattern' | 'unlisted';

const defaultExclude = [/Stream$/];

/** Methods that the language calls by itself, expecting a plain value. */
const objectMethods = [
  'constructor',
  'hasOwnProperty',
  'isPrototypeOf',
  'propertyIsEnumerable',
  'toJSON',
  'toLocaleString',
  'toString',
  'valueOf',
];

const emitterMethods = [
  'addListener',
  'emit',
  'eventNames',
  'getMaxListeners',
  'listenerCount',
  'listeners',
  'off',
  'on',
  'once',
  'prependListener',
  'prependOnceListener',
  'rawListeners',
  'removeAllListeners',
  'removeListener',
  'setMaxListeners',
];

const eventTargetMethods = ['addEventListener', 'dispatchEvent', 'removeEventListener'];

function isEventTargetMethod(name: string): boolean {
  // Some browsers have more, such as `when`. A test's stub may have no prototype.
  const hostHasIt = typeof EventTarget === 'function' && name in Object(EventTarget.prototype);
  return hostHasIt || indexOf(eventTargetMethods, name) >= 0;
}

/** Whether the function that a member holds is promisified. */
export function isChosen(choice: Choice, fn: Callable): boolean {
  return choice === 'matched' ? !isClass(fn) : choice === 'named';
}

/** Looks names up in a table, so that a long list costs no more for a method than a short one. */
function listingIn(patterns: readonly (string | RegExp)[]): (name: string) => Listing {
  const names = create(null) as Record<string, true | undefined>;
  const expressions: RegExp[] = [];
  for (const pattern of patterns) {
    if (typeof pattern === 'string') {
      names[pattern] = true;
    } else {
      expressions.push(new RegExp(pattern));
    }
  }
  return (name) => {
    if (names[name]) {
      return 'by-name';
    }
    // `search`, unlike `test`, does not depend on where a /g RegExp last matched.
    const isMatched = expressions.some((each) => name.search(each) >= 0);
    return isMatched ? 'by-pattern' : 'unlisted';
  };
}

/** Whether only `include` reaches a name. A promise in place of `false` would pass any check. */
function needsInclude(name: string): boolean {
  return /Sync$/.test(name) || isCapitalised(name);
}

/** Whether a name stays as it is, unless `include` has the very name. */
function isReserved(target: object, name: string): boolean {
  const has = (key: string): boolean => !!holderOf(target, key) || hasMethod(target, key);
  // These are known by shape, since many do not come from the host.
  if (indexOf(emitterMethods, name) >= 0) {
    return has('on') && has('emit');
  }
  if (indexOf(objectMethods, name) >= 0) {
    return true;
  }
  return isEventTargetMethod(name) && has('addEventListener') && has('dispatchEvent');
}

export function chooserFor(target: object, settings: Settings): Choose {
  const { include, exclude = defaultExclude } = settings;
  const listingOf = listingIn(include || exclude);

  return ({ key, origin, isTwin }) => {
    if (typeof key !== 'string' || isTwin) {
      return 'passed-over';
    }
    const listing = listingOf(key);
    if (include && listing === 'by-name') {
      return 'named';
    }
    const isListed = listing !== 'unlisted';
    const isWanted = include ? isListed : !isListed && !needsInclude(key);
    if (!isWanted) {
      return 'passed-over';
    }
    const mustStay = origin === 'language' || isReserved(target, key);
    return mustStay ? 'passed-over' : 'matched';
  };
}
