// What Node, Bun or Deno offers, or the polyfills that browserify and webpack 4 bundle.
import type { Callable } from '../../types/functions';
import { create, indexOf } from '../language/built-ins';
import { peek } from '../language/peek';

export type CoreModule = 'child_process' | 'dns' | 'fs' | 'http2' | 'readline' | 'timers' | 'util';

interface Process {
  versions?: { node?: string; deno?: string };
  moduleLoadList?: string[];
  getBuiltinModule?: (name: string) => unknown;
  nextTick?: (task: () => void) => void;
}

/** Read its functions when they are used, since test tools fake them. */
export const hostProcess = (typeof process === 'object' ? process : undefined) as
  Process | undefined;

function load(name: CoreModule | 'module'): unknown {
  try {
    // Each name is spelled out so that a bundler can follow it.
    switch (name) {
      case 'child_process':
        return require('child_process');
      case 'dns':
        return require('dns');
      case 'fs':
        return require('fs');
      case 'http2':
        return require('http2');
      case 'module':
        return require('module');
      case 'readline':
        return require('readline');
      case 'timers':
        return require('timers');
      case 'util':
        return require('util');
    }
  } catch {
    // A bundle that is an ES module has no `require`.
    return hostProcess?.getBuiltinModule?.(name);
  }
}

export const util = load('util') as object | undefined;

/** The function at this path on `util` just now, if there is one. */
export function utilFunction(...path: string[]): Callable | undefined {
  const found = peek(util, path);
  return typeof found === 'function' ? (found as Callable) : undefined;
}

/** A test runner such as Jest gives each file a realm of its own, and shares the core modules. */
export const isUnderRunner = !!hostProcess && !(hostProcess instanceof Object);

/** What Node's own loader gives under a runner, whose `require` would run a mock's factory. */
function pastRunner(name: string): unknown {
  const loadReal = isUnderRunner ? peek(load('module'), ['_load']) : undefined;
  try {
    return typeof loadReal === 'function' ? (loadReal as Callable)(name) : undefined;
  } catch {
    // This Node has no such module.
    return undefined;
  }
}

// Jest's `process` is a copy, whose list does not grow.
const realProcess = (pastRunner('process') as Process | undefined) || hostProcess;
const moduleLoadList = realProcess?.moduleLoadList || [];
const loaded = create(null) as Record<CoreModule, unknown>;

/** Bun and Deno list no modules, so there each counts as loaded. */
function isLoaded(name: CoreModule): boolean {
  return moduleLoadList.length === 0 || indexOf(moduleLoadList, 'NativeModule ' + name) >= 0;
}

export function loadCoreModule(name: CoreModule): void {
  loaded[name] ||= pastRunner(name) || load(name);
}

/** A core module, if the program has loaded it. */
export function coreModule(name: CoreModule): unknown {
  if (!loaded[name] && isLoaded(name)) {
    loadCoreModule(name);
  }
  return loaded[name];
}
