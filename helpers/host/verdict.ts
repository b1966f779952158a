// Judges a `util.promisify` by itself alone: test tools wrap the timers and core functions.
import type { Callable } from '../../types/functions';
import { descriptionOf, functionPrototype, hasOwn, indexOfText } from '../language/built-ins';
import { peek } from '../language/peek';
import { customKey } from './promisify-keys';

export interface Verdict {
  /** Whether it may stay on `util`. */
  isSound?: boolean;
  /** The key under which it looks for result names, if it also tags its wrappers. */
  namesKey?: symbol;
}

/** What a promisify has read from a function that it was given. */
interface Reads {
  form: boolean;
  namesKey: symbol | undefined;
}

function isLanguageSymbol(key: symbol): boolean {
  return indexOfText(descriptionOf(key), 'Symbol.') >= 0;
}

/** A function that notes in `reads` what is read from it. */
function makeProbe(custom: unknown, reads: Reads): Callable {
  return new Proxy(makeProbe, {
    get(_target, key): undefined {
      if (key === custom) {
        reads.form = true;
      } else if (typeof key === 'symbol' && !isLanguageSymbol(key)) {
        reads.namesKey = key;
      }
    },
  });
}

/** A shim exports this key, and a host does not. One that every function inherits is no export. */
function exportsNamesKey(candidate: Callable): boolean {
  const name = 'customPromisifyArgs';
  const isOnEveryFunction = name in functionPrototype && !hasOwn(candidate, name);
  return !isOnEveryFunction && !!peek(candidate, [name]);
}

/** A host keeps its key for result names private, but reads it from any function that it gets. */
export function examine(candidate: Callable | undefined): Verdict {
  const custom = peek(candidate, ['custom']);
  // Every host that has a promisify has `Proxy`.
  const mayBeHost = candidate && custom && typeof Proxy === 'function';
  if (!mayBeHost) {
    return {};
  }
  const isRegistered = custom === customKey;
  const reads: Reads = { form: false, namesKey: undefined };
  try {
    const wrapper = candidate(makeProbe(custom, reads)) as Record<symbol, unknown> | undefined;
    const hasPrivateNamesKey = reads.namesKey && !exportsNamesKey(candidate);
    if (hasPrivateNamesKey) {
      const tagsWrappers = wrapper && wrapper[custom as symbol] === wrapper;
      return { isSound: isRegistered, namesKey: tagsWrappers ? reads.namesKey : undefined };
    }
  } catch {
    // A test's mock may throw.
  }
  // One that looks for a form is another shim, or a rewrite that gets `fs.read` wrong.
  const mayBeMock = !reads.form;
  return { isSound: isRegistered && mayBeMock };
}
