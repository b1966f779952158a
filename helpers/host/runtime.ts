// What Node, Bun or Deno offers, or the stand-ins that browserify and webpack 4 bundle.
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

function load(name: CoreModule): unknown {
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

const moduleLoadList = hostProcess?.moduleLoadList || [];
const loaded = create(null) as Record<CoreModule, unknown>;

/** Bun and Deno list no modules, so there each counts as loaded. */
function isLoaded(name: CoreModule): boolean {
  return moduleLoadList.length === 0 || indexOf(moduleLoadList, 'NativeModule ' + name) >= 0;
}

/** A core module, if the program has loaded it. */
export function coreModule(name: CoreModule): unknown {
  if (!loaded[name] && isLoaded(name)) {
    loaded[name] = load(name);
  }
  return loaded[name];
}
