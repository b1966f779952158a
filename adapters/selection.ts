// Decides which of a target's methods are promisified.
import { create, indexOf } from '../helpers/language/built-ins';
import type { Callable } from '../types/functions';
import { isCapitalised, isClass } from './constructors';
import { type Member, membersOf } from './members';
import type { Settings } from './options';
import { isTwin } from './twin-mark';

/** `named`: whatever function it holds. `matched`: unless it holds a class. */
export type Choice = 'named' | 'matched' | 'passed-over';
export type Chosen = Member & { choice: Choice };

/** How `include` or `exclude` has a name. */
type Listing = 'by-name' | 'by-pattern' | 'unlisted';

const defaultExclude = [/(?:Sync|Stream)$/];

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

/** Returns a test for the names that stay as they are, unless `include` has the very name. */
function reservedAmong(members: Member[]): (name: string) => boolean {
  const has = (name: string): boolean => members.some(({ key }) => key === name);
  // These are known by shape, since many do not come from the host.
  const isEmitter = has('on') && has('emit');
  const isEventTarget = has('addEventListener') && has('dispatchEvent');

  return (name) => {
    const isObjectMethod = indexOf(objectMethods, name) >= 0;
    const isEmitters = isEmitter && indexOf(emitterMethods, name) >= 0;
    const isEventTargets = isEventTarget && isEventTargetMethod(name);
    return isObjectMethod || isEmitters || isEventTargets;
  };
}

export function chooseMembers(target: object, settings: Settings): Chosen[] {
  const { include, exclude = defaultExclude } = settings;
  const members = membersOf(target, include) as Chosen[];
  const listingOf = listingIn(include || exclude);
  const isReserved = reservedAmong(members);

  function choose({ key, descriptor, origin }: Member): Choice {
    if (typeof key !== 'string' || isTwin(descriptor, key)) {
      return 'passed-over';
    }
    const listing = listingOf(key);
    if (include && listing === 'by-name') {
      return 'named';
    }
    const isListed = listing !== 'unlisted';
    const isWanted = include ? isListed : !isListed && !isCapitalised(key);
    if (!isWanted) {
      return 'passed-over';
    }
    const mustStay = origin === 'language' || isReserved(key);
    return mustStay ? 'passed-over' : 'matched';
  }

  for (const member of members) {
    member.choice = choose(member);
  }
  return members;
}
