// Finds out, at load, what Node, Bun or Deno offers.
import util = require('util');
import type { Host } from './host-types';
import { indexOf, ownSymbols } from './intrinsics';

// Each name is spelled out so that a bundler for Node can follow it.
const loaders = {
  child_process: (): unknown => require('child_process'),
  dns: (): unknown => require('dns'),
  fs: (): unknown => require('fs'),
  timers: (): unknown => require('timers'),
};

// Bun and Deno keep this list empty, and need none of these modules.
const { moduleLoadList = [] } = process as { moduleLoadList?: string[] };

function loadedModule(name: keyof typeof loaders): Record<string, unknown> | undefined {
  return indexOf(moduleLoadList, 'NativeModule ' + name) < 0 ? undefined : (loaders[name]() as Record<string, unknown>);
}

function findTag(fn: unknown, description: RegExp): symbol | undefined {
  return typeof fn === 'function' ? ownSymbols(fn).filter((key) => description.test(key.toString()))[0] : undefined;
}

// `util.promisify` may be a shim that loaded earlier, so ask a function that the runtime tagged.
const customTag = /promisify\.custom\)/;
const customKey = findTag(loadedModule('timers')?.setTimeout, customTag) || findTag(setTimeout, customTag);
const { promisify, types } = util as Partial<typeof util>;
const nativePromisify = promisify && promisify.custom === customKey ? promisify : undefined;

/** The runtime keeps this symbol private, but its promisify reads it from any function it is given. */
let probedNamesKey: symbol | undefined;
if (nativePromisify && typeof Proxy === 'function') {
  nativePromisify(
    new Proxy(() => {}, {
      get(_target, key): undefined {
        if (typeof key === 'symbol' && key !== customKey) {
          probedNamesKey = key;
        }
      },
    }),
  );
}

// Whether and how to warn is left to the runtime: its own wrapper is made to return the same promise.
const isPromise = types?.isPromise;
const relay = nativePromisify?.((returned: unknown, _callback: () => void) => returned);

const host: Host = {
  util,
  nextTick: process.nextTick,
  loadedModule,
  customKey,
  namesKey: probedNamesKey || findTag(loadedModule('fs')?.read, /customPromisifyArgs/),
  readsNamesKey: !!probedNamesKey,
  warnIfPromise: relay && isPromise && ((returned) => isPromise(returned) && relay(returned)),
};

export = host;
