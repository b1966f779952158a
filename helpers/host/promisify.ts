// Judges a `util.promisify` by itself alone: test tools wrap the timers and core functions around it.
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

const atLoad = util && utilFunction('promisify');

/** The `custom` of the `util.promisify` that was there at load. A mock's may be anything. */
export const hostCustom = util && peek(atLoad, ['custom']);

/** `Symbol.for`. Without symbols, a key is a string. A host whose promisify has a symbol is spared loading the check. */
export const registered: (name: string) => symbol | string =
  typeof hostCustom === 'symbol' || supportsSymbols() ? Symbol.for : String;

export const customKey = registered('nodejs.util.promisify.custom');

/** A host keeps its key for result names private, but reads it from any function that it is given. */
function examine(candidate: Callable | undefined): Verdict {
  const custom = peek(candidate, ['custom']);
  // Every host that has a promisify has `Proxy`.
  if (!candidate || !custom || typeof Proxy !== 'function') {
    return {};
  }
  let readsForms = false;
  let namesKey: symbol | undefined;
  const probe = new Proxy(examine, {
    get(_target, key): undefined {
      if (key === custom) {
        readsForms = true;
      } else if (typeof key === 'symbol' && indexOfText(descriptionOf(key), 'Symbol.') < 0) {
        // Any symbol but the language's own.
        namesKey = key;
      }
    },
  });
  const isRegistered = custom === customKey;
  try {
    const wrapper = candidate(probe) as Record<symbol, unknown> | undefined;
    // Only a shim exports the key.
    if (namesKey && !peek(candidate, ['customPromisifyArgs'])) {
      return {
        isSound: isRegistered,
        namesKey: wrapper && wrapper[custom as symbol] === wrapper ? namesKey : undefined,
      };
    }
  } catch {
    // A test's mock may throw.
  }
  // A mock looks for no form. One that does is another shim, or a rewrite that gets `fs.read` wrong.
  return { isSound: isRegistered && !readsForms };
}

/** The verdict on the `util.promisify` that was there at load. */
export const host: Verdict = util ? examine(atLoad) : {};

export function judge(candidate: Callable | undefined): Verdict {
  return candidate === atLoad ? host : examine(candidate);
}

const isPromise = util && utilFunction('types', 'isPromise');
const relay =
  util && host.isSound && host.namesKey && (atLoad!((returned: unknown) => returned) as Callable);

/** Leaves warning DEP0174 to the host, by making one of its own wrappers return the same promise. */
export const warnIfPromise =
  relay && isPromise && ((returned: unknown): unknown => isPromise(returned) && relay(returned));
