// The irregular functions: those whose callback is not a last `(error, value)`.
import type { Callable } from '../../types/functions';
import { coreModule, type CoreModule, util } from '../host/runtime';
import { isDeno, predates } from '../host/version';
import { getPrototypeOf } from '../language/built-ins';
import { peek } from '../language/peek';
import { childProcessForm, connectForm, existsForm, questionForm } from './node-forms';
import { immediateForm, timeoutForm } from './timer-forms';

/** One function. It has either `names` or `makeForm`. */
export interface Row {
  /** What stands in the function's place now, if its module is loaded. */
  find: () => unknown;
  names?: string[];
  makeForm?: (original: Callable, PromiseType: PromiseConstructor) => Callable;
  /** Whatever stands there counts, tagged or not. Otherwise one with no tag is a test's stub, and stays regular. */
  untagged?: boolean;
  /** If the host's form falls short of current Node's, a phrase in its source. Nothing else tells it from a stub's. */
  outdated?: string | false;
}

/** The function behind any wrappers that inherit from it, such as graceful-fs's. Its parent is `Function.prototype`. */
function baseOf(fn: unknown): unknown {
  const parent: unknown = typeof fn === 'function' && getPrototypeOf(fn);
  return typeof parent === 'function' && typeof getPrototypeOf(parent) === 'function'
    ? baseOf(parent)
    : fn;
}

export const exported =
  (module: CoreModule, ...path: string[]) =>
  (): unknown =>
    baseOf(peek(coreModule(module), path));

/** Of the rows for Node's modules, those that this host needs. */
function coreRows(): Row[] {
  // The latest release in any row. Most hosts are past it, and are spared the rest at load.
  if (!predates('22.4', '20.17') && !isDeno) {
    return [];
  }
  const untagged = predates('8');
  const outdated = !untagged && predates('13.12', '12.16.2') && 'orig(...args, (err, stdout';
  return [
    {
      find: exported('child_process', 'exec'),
      makeForm: childProcessForm('exec'),
      untagged,
      outdated,
    },
    {
      find: exported('child_process', 'execFile'),
      makeForm: childProcessForm('execFile'),
      untagged,
      outdated,
    },
    { find: exported('dns', 'lookup'), names: ['address', 'family'], untagged },
    { find: exported('dns', 'lookupService'), names: ['hostname', 'service'], untagged },
    {
      find: exported('fs', 'exists'),
      makeForm: existsForm,
      untagged: predates('8.1'),
      outdated: predates('10') && 'promiseResolve(',
    },
    { find: exported('fs', 'read'), names: ['bytesRead', 'buffer'], untagged },
    {
      find: exported('fs', 'readv'),
      names: ['bytesRead', 'buffers'],
      untagged: predates('14.5', '12.18.3'),
    },
    { find: exported('fs', 'write'), names: ['bytesWritten', 'buffer'], untagged },
    { find: exported('fs', 'writev'), names: ['bytesWritten', 'buffer'], untagged: isDeno },
    {
      find: exported('http2', 'connect'),
      makeForm: connectForm,
      outdated: predates('22.4', '20.17') && 'server = connect(authority,',
    },
    {
      find: exported('readline', 'Interface', 'prototype', 'question'),
      makeForm: questionForm,
      untagged: predates('15.8', '14.18.3'),
    },
  ].filter((row) => row.untagged || row.outdated);
}

// A stand-in for a timer, such as jsdom's or a spy, is still a timer.
const globalTimers: Row[] = [
  {
    find: () => typeof setTimeout === 'function' && setTimeout,
    makeForm: timeoutForm,
    untagged: true,
  },
  {
    find: () => typeof setImmediate === 'function' && setImmediate,
    makeForm: immediateForm,
    untagged: true,
  },
];

const moduleTimers = (): Row[] => [
  { find: () => peek(coreModule('timers'), ['setTimeout']), makeForm: timeoutForm, untagged: true },
  {
    find: () => peek(coreModule('timers'), ['setImmediate']),
    makeForm: immediateForm,
    untagged: true,
  },
];

export const table = util ? globalTimers.concat(moduleTimers(), coreRows()) : globalTimers;
