// Finds out, at load, what Node, Bun or Deno offers. The browser build has host.browser.ts instead.
import { create, indexOf, ownSymbols } from '../language/built-ins';
import { descriptorsArePolluted } from '../language/properties';

type Util = typeof import('util');

const nodeUtil = require('util') as Partial<Util> & Pick<Util, 'inspect'>;

export const util = nodeUtil as typeof nodeUtil | undefined;
export const nextTick = process.nextTick as ((task: () => void) => void) | undefined;

// Each name is spelled out so that a bundler for Node can follow it.
const loaders = {
  child_process: (): unknown => require('child_process'),
  dns: (): unknown => require('dns'),
  fs: (): unknown => require('fs'),
  timers: (): unknown => require('timers'),
};

export type CoreModule = keyof typeof loaders;

// Bun and Deno keep this list empty, and need none of these modules.
const { moduleLoadList = [] } = process as { moduleLoadList?: string[] };

const loaded = create(null) as Record<CoreModule, Record<string, unknown> | undefined>;

/** A core module, if the program has loaded it. */
export function loadedModule(name: CoreModule): Record<string, unknown> | undefined {
  if (!loaded[name] && indexOf(moduleLoadList, 'NativeModule ' + name) >= 0) {
    loaded[name] = loaders[name]() as Record<string, unknown>;
  }
  return loaded[name];
}

function findTag(fn: unknown, description: RegExp): symbol | undefined {
  return ownSymbols(Object(fn) as object).filter((key) => description.test(key.toString()))[0];
}

/**
 * The symbol under which the host attaches promise forms. It is read from a function that the host
 * tagged, because `util.promisify` may be a shim that loaded earlier.
 */
export const hostCustomKey = findTag(loadedModule('timers')?.setTimeout || setTimeout, /promisify\.custom\)/);

/** A host that tags with a symbol has them, which spares it loading the check. */
export const hasSymbols = !!hostCustomKey || (require('has-symbols') as () => boolean)();

const { promisify, types } = nodeUtil;
const nativePromisify = hostCustomKey && promisify && promisify.custom === hostCustomKey ? promisify : undefined;

// The host keeps its key for result names private, but reads it from any function that it is given.
let probedNamesKey: symbol | undefined;
if (nativePromisify && typeof Proxy === 'function') {
  nativePromisify(
    new Proxy(findTag, {
      get(_target, key): undefined {
        if (typeof key === 'symbol' && key !== hostCustomKey) {
          probedNamesKey = key;
        }
      },
    }),
  );
}

/** The symbol under which the host attaches result names. */
export const hostNamesKey = probedNamesKey || findTag(loadedModule('fs')?.read, /customPromisifyArgs/);

/**
 * Whether the host's promisify keeps all of this package's promises just now: it must honour
 * `hostNamesKey`, and even Node 26's throws once `Object.prototype` has a `get`.
 */
export function hostCanServe(): boolean {
  return !!probedNamesKey && !descriptorsArePolluted();
}

const isPromise = types?.isPromise;
const relay = nativePromisify?.((returned: unknown, _callback: () => void) => returned);

/** Leaves warning DEP0174 to the host, by making one of its own wrappers return the same promise. */
export const warnIfPromise = relay && isPromise && ((returned: unknown): unknown => isPromise(returned) && relay(returned));
