// Judges a `util.promisify` by itself alone: test tools wrap the timers and core functions.
import type { Callable } from '../../types/functions';
import { descriptionOf, indexOfText } from '../language/built-ins';
import { peek } from '../language/peek';
import { supportsSymbols } from './commonjs';
import { util, utilFunction } from './runtime';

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

const atLoad = util && utilFunction('promisify');

/** The `custom` of the `util.promisify` that was there at load. A mock's may be anything. */
export const hostCustom = util && peek(atLoad, ['custom']);

// A host whose promisify has a symbol is spared loading the check.
const hasSymbols = typeof hostCustom === 'symbol' || supportsSymbols();

/** `Symbol.for`. Without symbols, a key is a string. */
export const registered: (name: string) => symbol | string = hasSymbols ? Symbol.for : String;

export const customKey = registered('nodejs.util.promisify.custom');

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

/** A host keeps its key for result names private, but reads it from any function that it gets. */
function examine(candidate: Callable | undefined): Verdict {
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
    // Only a shim exports the key.
    const hasPrivateNamesKey = reads.namesKey && !peek(candidate, ['customPromisifyArgs']);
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

/** The verdict on the `util.promisify` that was there at load. */
export const host: Verdict = util ? examine(atLoad) : {};

export function judge(candidate: Callable | undefined): Verdict {
  return candidate === atLoad ? host : examine(candidate);
}

/** Leaves warning DEP0174 to the host, by making a wrapper of its own return the same promise. */
function makeWarner(): ((returned: unknown) => void) | undefined {
  const isPromise = utilFunction('types', 'isPromise');
  const isHostsOwn = atLoad && host.isSound && host.namesKey;
  if (!isHostsOwn || !isPromise) {
    return undefined;
  }
  const relay = atLoad((returned: unknown) => returned) as Callable;
  return (returned) => {
    if (isPromise(returned)) {
      relay(returned);
    }
  };
}

export const warnIfPromise = util && makeWarner();
