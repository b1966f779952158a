// Decides which of a target's methods are promisified.
import { codedError } from '../../helpers/errors/coded';
import { create, indexOf } from '../../helpers/language/built-ins';
import type { Callable } from '../../types/functions';
import type { Settings } from '../wrapper/options';
import { isClass } from './function-kinds';
import { hasMember, type Member } from './members';
import { isTwin } from './twin-mark';

/**
 * `named`: `include` has the very name. `matched`: a RegExp or a bare `suffix` takes it, unless it
 * holds a class.
 */
export type Choice = 'named' | 'matched' | 'passed-over';
export type Choose = (member: Member) => Choice;

/** How `include` or `exclude` has a name. */
type Listing = 'by-name' | 'by-pattern' | 'unlisted';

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

/** Whether a name stays as it is, unless `include` has the very name. */
function isReserved(target: object, name: string): boolean {
  // These are known by shape, since many do not come from the host.
  if (indexOf(emitterMethods, name) >= 0) {
    return hasMember(target, 'on') && hasMember(target, 'emit');
  }
  if (indexOf(objectMethods, name) >= 0) {
    return true;
  }
  return (
    isEventTargetMethod(name) &&
    hasMember(target, 'addEventListener') &&
    hasMember(target, 'dispatchEvent')
  );
}

/** Refuses a name in `include` that the target lacks: a misspelt one would convert nothing. */
export function assertIncluded(target: object, { include = [] }: Settings): void {
  for (const item of include) {
    if (typeof item === 'string' && !hasMember(target, item)) {
      const problem = `The "options.include" property names "${item}", which the target lacks`;
      const remedy = 'For a method that may be absent, give a RegExp';
      throw codedError('ERR_INVALID_ARG_VALUE', `${problem}. ${remedy}`, assertIncluded);
    }
  }
}

export function chooserFor(target: object, { include, exclude = [] }: Settings): Choose {
  // With no `include`, there is a `suffix`, and every method gets a twin.
  const included = include ? listingIn(include) : (): Listing => 'by-pattern';
  const excluded = listingIn(exclude);

  return (member) => {
    const { key, origin } = member;
    if (typeof key !== 'string') {
      return 'passed-over';
    }
    const listing = included(key);
    if (listing === 'unlisted' || isTwin(member)) {
      return 'passed-over';
    }
    if (listing === 'by-name') {
      return 'named';
    }
    const mustStay = origin === 'language' || isReserved(target, key);
    return mustStay || excluded(key) !== 'unlisted' ? 'passed-over' : 'matched';
  };
}
