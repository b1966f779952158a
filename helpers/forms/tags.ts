// The tags under which a function carries its promise form and its result names. Every host and shim
// describes its symbols in the same few ways, so a tag is read from the function, whoever put it there.
import type { Callable } from '../../types/functions';
import { customKey, host, hostCustom, registered } from '../host/promisify';
import { type CoreModule, util } from '../host/runtime';
import {
  descriptionOf,
  functionPrototype,
  getOwnPropertyDescriptor,
  getPrototypeOf,
  indexOf,
  NativeSymbol,
  ownSymbols,
} from '../language/built-ins';
import { defineHidden } from '../language/mirror';
import { exported } from './table';

type Key = symbol | string;
type Tagged = Record<Key, unknown>;

/** The second is of Node 8 to 13.11, and of the npm package `util`. */
const formDescriptions = ['nodejs.util.promisify.custom', 'util.promisify.custom'];

/** Of Deno; of Node, Bun and the npm package `util.promisify`; of workerd. */
const namesDescriptions = [
  'nodejs.util.promisify.customArgs',
  'customPromisifyArgs',
  'nodejs.util.promisify.custom.args',
];

/** The key among `keys` of a tag that is set. Of two, the `usual` one. */
function findKey(
  fn: unknown,
  keys: symbol[],
  descriptions: string[],
  usual?: Key,
): Key | undefined {
  let found: Key | undefined;
  for (const key of keys) {
    if (
      (key === usual || (!found && indexOf(descriptions, descriptionOf(key)) >= 0)) &&
      (fn as Tagged)[key]
    ) {
      found = key;
    }
  }
  return found;
}

/** An earlier shim or a mock hides the host's promisify, but not the private keys that it left on core functions. */
function hiddenKey(module: CoreModule, name: string, descriptions: string[]): Key | undefined {
  const fn = !host.namesKey && exported(module, name)();
  return typeof fn === 'function' ? findKey(fn, ownSymbols(fn), descriptions) : undefined;
}

/** The host's own where it can be found. Else it is registered, so that two copies of this package agree. */
export const namesKey =
  (util && (host.namesKey || hiddenKey('fs', 'read', namesDescriptions))) ||
  registered(namesDescriptions[0]);

/** A symbol may be core-js's imitation, which is an object. */
function isKey(value: unknown): boolean {
  return typeof value === 'string' || (!!NativeSymbol && Object(value) instanceof NativeSymbol);
}

/** Every key under which a promisify in this process may look for a form. */
const formKeys = util
  ? [
      customKey,
      hostCustom,
      hiddenKey('fs', 'exists', formDescriptions),
      hiddenKey('timers', 'setTimeout', formDescriptions),
    ].filter((key, index, keys): key is Key => isKey(key) && keys.indexOf(key) === index)
  : [customKey];

export function isFormKey(key: Key): boolean {
  return (
    indexOf(formKeys, key) >= 0 ||
    (typeof key === 'symbol' && indexOf(formDescriptions, descriptionOf(key)) >= 0)
  );
}

/** The nearest tags of a function, own or inherited. The language's own prototypes have none, and are slow to list. */
export function readTags(fn: Callable): { form: unknown; names: ArrayLike<string> | undefined } {
  let forForm: Key | undefined;
  let forNames: Key | undefined;
  let stray: PropertyDescriptor | undefined;
  for (
    let holder: object | null = fn;
    holder && holder !== functionPrototype;
    holder = getPrototypeOf(holder) as object | null
  ) {
    const keys = ownSymbols(holder);
    forForm ||= findKey(fn, keys, formDescriptions, customKey);
    forNames ||= findKey(fn, keys, namesDescriptions, namesKey);
    // Node 8 to 11 and Deno tag a few functions with whatever `util.promisify.custom` is when their module
    // loads. After a shim that has none, the form is under the key `undefined`, for good.
    stray ||= getOwnPropertyDescriptor(holder, 'undefined');
  }
  const tags = fn as unknown as Tagged;
  return {
    form: tags[forForm || customKey] || (stray && !stray.configurable && stray.value),
    names: tags[forNames || namesKey] as string[] | undefined,
  };
}

/** Attaches `form` as the promise form of `fn`. */
export function setForm(fn: Callable, form: Callable): Callable {
  for (const key of formKeys) {
    defineHidden(fn, key, form);
  }
  return fn;
}
