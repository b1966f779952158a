// The tags under which a function carries its promise form and its result names. Every host and
// shim describes its symbols in the same few ways, so a tag is read from the function, whoever put
// it there.
import type { Callable } from '../../types/functions';
import { host } from '../host/at-load';
import { customKey, hostCustom, registered } from '../host/promisify-keys';
import { type CoreModule, util } from '../host/runtime';
import {
  descriptionOf,
  getOwnPropertyDescriptor,
  indexOf,
  NativeSymbol,
  ownSymbols,
} from '../language/built-ins';
import { defineHidden } from '../language/mirror';
import { permanentValue } from '../language/properties';
import { exported } from './table';

type Key = symbol | string;
type Tagged = Record<Key, unknown>;

export interface Tags {
  form: unknown;
  names: ArrayLike<string> | undefined;
}

const formDescriptions = [
  'nodejs.util.promisify.custom',
  'util.promisify.custom', // Node 8 to 13.11, and the npm package `util`
];

const namesDescriptions = [
  'nodejs.util.promisify.customArgs', // Deno
  'customPromisifyArgs', // Node, Bun, and the npm package `util.promisify`
  'nodejs.util.promisify.custom.args', // workerd
];

function isDescribedAs(key: symbol, descriptions: string[]): boolean {
  return indexOf(descriptions, descriptionOf(key)) >= 0;
}

/** The key among `keys` of a tag that is set. Of several, the `usual` one, or else the first. */
function findKey(
  fn: unknown,
  keys: symbol[],
  descriptions: string[],
  usual?: Key,
): Key | undefined {
  let found: Key | undefined;
  for (const key of keys) {
    const isBestSoFar = key === usual || (!found && isDescribedAs(key, descriptions));
    if (isBestSoFar && (fn as Tagged)[key]) {
      found = key;
    }
  }
  return found;
}

/**
 * A private key of the host's promisify, where an earlier shim or a mock hides that function. The
 * key is still on the core functions that the host tagged.
 */
function hiddenKey(module: CoreModule, name: string, descriptions: string[]): Key | undefined {
  const isHostInSight = !!host.namesKey;
  if (isHostInSight) {
    return undefined;
  }
  const find = exported(module, name);
  const fn = find();
  return typeof fn === 'function' ? findKey(fn, ownSymbols(fn), descriptions) : undefined;
}

const hostNamesKey = util && (host.namesKey || hiddenKey('fs', 'read', namesDescriptions));

/** The host's own, if found. Else it is registered, so that two copies of this package agree. */
export const namesKey = hostNamesKey || registered(namesDescriptions[0]);

function isKey(value: unknown): value is Key {
  // core-js's imitation is an object. `instanceof` alone fails where `Symbol` is another realm's.
  const isImitation = !!NativeSymbol && value instanceof NativeSymbol;
  return typeof value === 'symbol' || typeof value === 'string' || isImitation;
}

function formKeysBesideHost(): Key[] {
  const candidates = [
    customKey,
    hostCustom,
    hiddenKey('fs', 'exists', formDescriptions),
    hiddenKey('timers', 'setTimeout', formDescriptions),
  ];
  return candidates.filter(isKey).filter((key, index, keys) => keys.indexOf(key) === index);
}

/** Every key under which a promisify in this process may look for a form. */
const formKeys = util ? formKeysBesideHost() : [customKey];

export function isFormKey(key: Key): boolean {
  if (indexOf(formKeys, key) >= 0) {
    return true;
  }
  return typeof key === 'symbol' && isDescribedAs(key, formDescriptions);
}

/**
 * Node 8 to 11 and Deno tag a few functions with whatever `util.promisify.custom` is when their
 * module loads. After a shim that has none, the form is under the key `undefined`, for good.
 */
function strayForm(lineage: object[]): unknown {
  let nearest: PropertyDescriptor | undefined;
  for (const holder of lineage) {
    nearest ||= getOwnPropertyDescriptor(holder, 'undefined');
  }
  return permanentValue(nearest);
}

/** The nearest tags of a function, own or inherited. */
export function readTags(fn: Callable, lineage: object[]): Tags {
  let forForm: Key | undefined;
  let forNames: Key | undefined;
  // One walk finds both keys, since symbols are slow to list.
  for (const holder of lineage) {
    const keys = ownSymbols(holder);
    forForm ||= findKey(fn, keys, formDescriptions, customKey);
    forNames ||= findKey(fn, keys, namesDescriptions, namesKey);
  }
  // A `Proxy` may answer for a key that it does not list.
  const tagged = fn as unknown as Tagged;
  const form = tagged[forForm || customKey] || strayForm(lineage);
  const names = tagged[forNames || namesKey] as Tags['names'];
  return { form, names };
}

/** Attaches `form` as the promise form of `fn`. */
export function setForm(fn: Callable, form: Callable): void {
  for (const key of formKeys) {
    defineHidden(fn, key, form);
  }
}
