// The tags under which a function carries its promise form and its result names. Every host and shim
// describes its symbols in the same few ways, so a tag is read from the function, whoever put it there.
import type { Callable } from '../../types/functions';
import { customKey, host, registered } from '../host/promisify';
import { coreExport, type CoreModule, util } from '../host/runtime';
import { descriptionOf, functionPrototype, getPrototypeOf, indexOf, ownSymbols } from '../language/built-ins';
import { defineHidden } from '../language/mirror';
import { findDescriptor } from '../language/properties';

type Key = symbol | string;
type Tagged = Record<Key, unknown>;

/** The second is of Node 8 to 13.11, and of the npm package `util`. */
const formDescriptions = ['nodejs.util.promisify.custom', 'util.promisify.custom'];

/** Of Deno; of Node, Bun and the npm package `util.promisify`; of workerd. */
const namesDescriptions = ['nodejs.util.promisify.customArgs', 'customPromisifyArgs', 'nodejs.util.promisify.custom.args'];

/** The symbols of a function, then those of each that it inherits from. The language's own prototypes have no tags, and are slow to list. */
function symbolsOf(fn: unknown): symbol[][] {
  const layers: symbol[][] = [];
  for (let holder = fn; holder && holder !== functionPrototype; holder = getPrototypeOf(holder)) {
    layers[layers.length] = ownSymbols(holder);
  }
  return layers;
}

/** The key of the nearest tag that is set. Of two on one function, the `usual` one, which is also the last resort. */
function findKey(fn: unknown, layers: symbol[][], descriptions: string[], usual?: Key): Key | undefined {
  let found: Key | undefined;
  for (let depth = 0; depth < layers.length && !found; depth++) {
    for (const key of layers[depth]) {
      if ((key === usual || (!found && indexOf(descriptions, descriptionOf(key)) >= 0)) && (fn as Tagged)[key]) {
        found = key;
      }
    }
  }
  return found || usual;
}

/** An earlier shim hides the host's promisify, but not the private keys that it left on core functions. */
function hiddenKey(module: CoreModule, name: string, descriptions: string[]): Key | undefined {
  const fn = !host.isSound && coreExport(module, [name]);
  return findKey(fn, symbolsOf(fn), descriptions);
}

/** The host's own where it can be found. Else it is registered, so that two copies of this package agree. */
export const namesKey =
  (util && (host.namesKey || hiddenKey('fs', 'read', namesDescriptions))) || registered(namesDescriptions[0]);

/** Every key under which a promisify in this process may look for a form. */
const formKeys = util
  ? [customKey, util.promisify?.custom, hiddenKey('fs', 'exists', formDescriptions), hiddenKey('timers', 'setTimeout', formDescriptions)]
    .filter((key, index, keys): key is Key => !!key && keys.indexOf(key) === index)
  : [customKey];

export function isFormKey(key: Key): boolean {
  return indexOf(formKeys, key) >= 0 || (typeof key === 'symbol' && indexOf(formDescriptions, descriptionOf(key)) >= 0);
}

/**
 * Node 8 to 11 and Deno tag a few functions with whatever `util.promisify.custom` is when their module
 * loads. After a shim that has none, the form is under the key `undefined`, for good.
 */
function strayForm(fn: Callable): unknown {
  const stray = 'undefined' in fn && findDescriptor(fn, 'undefined');
  return stray && !stray.configurable && stray.value;
}

/** What is attached to a function, own or inherited. */
export function readTags(fn: Callable): { form: unknown; names: ArrayLike<string> | undefined } {
  const tags = fn as unknown as Tagged;
  const layers = symbolsOf(fn);
  return {
    form: tags[findKey(fn, layers, formDescriptions, customKey)!] || strayForm(fn),
    names: tags[findKey(fn, layers, namesDescriptions, namesKey)!] as ArrayLike<string> | undefined,
  };
}

/** Attaches `form` as the promise form of `fn`. */
export function setForm(fn: Callable, form: Callable): Callable {
  for (const key of formKeys) {
    defineHidden(fn, key, form);
  }
  return fn;
}
