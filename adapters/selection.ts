// Decides which of a target's methods are promisified.
import { create, getOwnPropertyDescriptor, isFrozen, sourceText } from '../helpers/language/built-ins';
import type { Callable } from '../types/signatures';
import type { Settings } from './options';

/** `named`: whatever function it holds. `matched`: unless it holds a class. */
export type Choice = 'named' | 'matched' | 'passed-over';

const defaultExclude = [/(?:Sync|Stream)$/];

/** Methods that the language calls by itself, expecting a plain value. */
const objectMethods = /^(?:constructor|hasOwnProperty|isPrototypeOf|propertyIsEnumerable|toJSON|toLocaleString|toString|valueOf)$/;

const emitterMethods =
  /^(?:on|once|off|emit|eventNames|(?:add|remove|prepend|prependOnce)Listener|(?:raw|removeAll|[gs]etMax)Listeners|listeners|listenerCount)$/;

export function isCapitalised(key: string | symbol): boolean {
  return typeof key === 'string' && /^[A-Z]/.test(key);
}

/** Only a class has a read-only `prototype`, unless the function is frozen. Then its keyword tells. */
export function isClass(fn: Callable): boolean {
  return getOwnPropertyDescriptor(fn, 'prototype')?.writable === false && (!isFrozen(fn) || /^class\b/.test(sourceText(fn)));
}

/** Looks names up in a table, so that a long list costs no more for each method than a short one. */
function matcher(patterns: readonly (string | RegExp)[]): (name: string) => Choice {
  const names = create(null) as Record<string, true | undefined>;
  const expressions: RegExp[] = [];
  for (const pattern of patterns) {
    if (typeof pattern === 'string') {
      names[pattern] = true;
    } else {
      expressions.push(new RegExp(pattern));
    }
  }
  // `search`, unlike `test`, does not depend on where a /g RegExp last matched.
  return (name) => (names[name] ? 'named' : expressions.some((each) => name.search(each) >= 0) ? 'matched' : 'passed-over');
}

export function chooser(target: object, { include, exclude = defaultExclude }: Settings): (name: string) => Choice {
  const match = matcher(include || exclude);
  // Emitters are known by shape, since many do not come from Node's `events`.
  const isEmitter = 'on' in target && 'emit' in target;

  return (name) => {
    const listed = match(name);
    if (include && listed === 'named') {
      return listed;
    }
    const isWanted = include ? listed === 'matched' : listed === 'passed-over' && !isCapitalised(name);
    return isWanted && !objectMethods.test(name) && !(isEmitter && emitterMethods.test(name)) ? 'matched' : 'passed-over';
  };
}
