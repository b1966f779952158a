// The keys under which a function carries its promise form and its result names.
import hasSymbols = require('has-symbols');
import host = require('./host');

/** Node 0.8 and 0.10 have no symbols, so there a key is a string. */
const registered: (name: string) => symbol | string = hasSymbols() ? Symbol.for : (name) => `@@${name}`;

export const customKey = registered('nodejs.util.promisify.custom');

/** Registered where the host has none, so that two copies of this package agree. */
export const namesKey = host.namesKey || registered('nodejs.util.promisify.customArgs');

const hostPromisify = host.util?.promisify;

/** `customKey`, then the private symbols of Node 8 to 12.16.1 and 13.0 to 13.11, or of an earlier shim. */
export const customKeys = [customKey, host.customKey, hostPromisify?.custom].filter(
  (key, index, keys): key is symbol | string => !!key && keys.indexOf(key) === index,
);

/** Whether a `util.promisify` is sound: it and the runtime's own functions all use `customKey`. */
export function isSound(promisify: { custom: unknown } | undefined): boolean {
  return host.customKey === customKey && promisify?.custom === customKey;
}

export const hostIsCurrent = isSound(hostPromisify);
