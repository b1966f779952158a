// The keys under which a function carries its promise form and its result names.
import { hasSymbols, hostCustomKey, hostNamesKey, util } from '../host/runtime';

type Key = symbol | string;

/** Node 0.8 and 0.10 have no symbols, so there a key is a string. */
const registered: (name: string) => Key = hasSymbols ? Symbol.for : String;

export const customKey = registered('nodejs.util.promisify.custom');

/** Registered where the host has none, so that two copies of this package agree. */
export const namesKey = hostNamesKey || registered('nodejs.util.promisify.customArgs');

/** `customKey`, then the private symbol of Node 8 to 12.16.1 and 13.0 to 13.11, or of an earlier shim. */
export const customKeys = util
  ? [customKey, hostCustomKey, util.promisify?.custom].filter(
    (key, index, keys): key is Key => !!key && keys.indexOf(key) === index,
  )
  : [customKey];

/** Whether a `util.promisify` is sound: it and the host's own functions all use `customKey`. */
export function isSound(promisify: { custom: unknown } | undefined): boolean {
  return !!promisify && promisify.custom === customKey && hostCustomKey === customKey;
}

export const hostIsCurrent = util ? isSound(util.promisify) : false;
