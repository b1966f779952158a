// Judges a `util.promisify` by itself alone: test tools wrap the timers and core functions.
import type { Callable } from '../../types/functions';
import { descriptionOf, functionPrototype, hasOwn, indexOfText } from '../language/built-ins';
import { peek } from '../language/peek';
import { recall, remember, weakCache } from '../language/weak-cache';
import { supportsSymbols } from './commonjs';
import { util, utilFunction } from './runtime';

export interface Verdict {
  /** Whether it may stay on `util`. */
  isSound?: boolean;
  /** The key under which it looks for result names, if it also tags its wrappers. */
  namesKey?: symbol;
}

type Warner = (returned: unknown) => void;

/** What a promisify has read from a function that it was given. */
interface Reads {
  form: boolean;
  namesKey: symbol | undefined;
}

/** The `custom` of the `util.promisify` that was there at load. A mock's may be anything. */
export const hostCustom = util && peek(utilFunction('promisify'), ['custom']);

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

/** Every host that has a promisify has `Proxy`. */
const canProbe = (): boolean => typeof Proxy === 'function';

/** Only a shim does. What a program gave to every function does not count. */
function exportsNamesKey(candidate: Callable): boolean {
  const name = 'customPromisifyArgs';
  const isOnEveryFunction = name in functionPrototype && !hasOwn(candidate, name);
  return !isOnEveryFunction && !!peek(candidate, [name]);
}

/** A host keeps its key for result names private, but reads it from any function that it gets. */
function examine(candidate: Callable | undefined): Verdict {
  const custom = peek(candidate, ['custom']);
  const mayBeHost = candidate && custom && canProbe();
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

/** Leaves warning DEP0174 to the host, by making a wrapper of its own return the same promise. */
function makeWarner(candidate: Callable | undefined, verdict: Verdict): Warner | undefined {
  const isPromise = utilFunction('types', 'isPromise');
  const isHostsOwn = candidate && verdict.isSound && verdict.namesKey;
  if (!isHostsOwn || !isPromise) {
    return undefined;
  }
  const relay = candidate((returned: unknown) => returned) as Callable;
  return (returned) => {
    if (isPromise(returned)) {
      relay(returned);
    }
  };
}

/**
 * Spares the `util.promisify` that was there at load a second probe, since it may be a mock that
 * counts its calls. Nothing may hold that function itself: it may be an earlier copy of this
 * package, and under a test runner that would keep each test file alive.
 */
const judgedAtLoad = weakCache<Verdict>();

function judgeAtLoad(): { verdict: Verdict; warner: Warner | undefined } {
  const installed = utilFunction('promisify');
  const verdict = examine(installed);
  // Elsewhere there is no probe to spare, and on Node 0.8 and 0.10 the cache is not weak.
  if (installed && canProbe()) {
    remember(judgedAtLoad, installed, verdict);
  }
  return { verdict, warner: makeWarner(installed, verdict) };
}

const atLoad = util && judgeAtLoad();

/** The verdict on the `util.promisify` that was there at load. */
export const host: Verdict = atLoad ? atLoad.verdict : {};

export const warnIfPromise = atLoad && atLoad.warner;

export function judge(candidate: Callable): Verdict {
  return recall(judgedAtLoad, candidate) || examine(candidate);
}
