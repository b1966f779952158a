// Judges a `util.promisify` by itself alone: test tools wrap the timers and core functions around it.
import type { Callable } from '../../types/functions';
import { descriptionOf, indexOfText } from '../language/built-ins';
import { supportsSymbols } from './commonjs';
import { util } from './runtime';

type Candidate = NonNullable<typeof util>['promisify'];

export interface Verdict {
  /** Whether it may stay on `util`. */
  isSound?: boolean;
  /** The key under which it looks for result names. */
  namesKey?: symbol;
}

/** `Symbol.for`. Without symbols, a key is a string. A host whose promisify has a symbol is spared loading the check. */
export const registered: (name: string) => symbol | string = typeof util?.promisify?.custom === 'symbol' || supportsSymbols() ? Symbol.for : String;

export const customKey = registered('nodejs.util.promisify.custom');

/** A host keeps its key for result names private, but reads it from any function that it is given. */
function examine(candidate: Candidate): Verdict {
  // Only a shim exports that key, and every host that has a promisify has `Proxy`.
  if (!candidate?.custom || candidate.customPromisifyArgs || typeof Proxy !== 'function') {
    return {};
  }
  let readsForms = false;
  let namesKey: symbol | undefined;
  const probe = new Proxy(examine, {
    get(_target, key): undefined {
      if (key === candidate.custom) {
        readsForms = true;
      } else if (typeof key === 'symbol' && indexOfText(descriptionOf(key), 'Symbol.') < 0) {
        // Any symbol but the language's own.
        namesKey = key;
      }
    },
  });
  try {
    const wrapper = candidate(probe) as Record<PropertyKey, unknown>;
    // One that looks for forms but not for names is somebody's rewrite, and gets `fs.read` wrong.
    const isWhole = wrapper[customKey] === wrapper && !(readsForms && !namesKey);
    return { isSound: candidate.custom === customKey && isWhole, namesKey };
  } catch {
    return {};
  }
}

const atLoad = util?.promisify;

/** The verdict on the `util.promisify` that was there at load. */
export const host: Verdict = util ? examine(atLoad) : {};

export function judge(candidate: Candidate): Verdict {
  return candidate === atLoad ? host : examine(candidate);
}

const isPromise = util && util.types?.isPromise;
const relay = util && host.isSound && (atLoad!((returned: unknown) => returned) as Callable);

/** Leaves warning DEP0174 to the host, by making one of its own wrappers return the same promise. */
export const warnIfPromise = relay && isPromise && ((returned: unknown): unknown => isPromise(returned) && relay(returned));
