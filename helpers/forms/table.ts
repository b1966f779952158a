// The irregular functions: those whose callback is not a last `(error, value)`.
import { coreModule, type CoreModule, util } from '../host/runtime';
import { isDeno, predates } from '../host/version';
import { getPrototypeOf } from '../language/built-ins';
import { peek } from '../language/peek';
import { childProcessForm, connectForm, existsForm, type MakeForm, writeForm } from './node-forms';
import { questionForm } from './question-form';
import { immediateForm, timeoutForm } from './timer-forms';

/** One function. It has `names` or `makeForm`. With both, the names serve its wrappers. */
export interface Row {
  /** What stands in the function's place now, if its module is loaded. */
  readonly find: () => unknown;
  readonly names?: string[];
  readonly makeForm?: MakeForm;
  /**
   * This host does not tag the function, so whatever stands there counts. On one that does, a
   * function with no tag is a test's stub, and stays regular.
   */
  readonly untagged?: boolean;
  /**
   * If this host's form falls short of current Node's, phrases of which its source has one. Nothing
   * else tells it from a stub's or a fake clock's.
   */
  readonly outdatedPhrases?: string[];
}

/** The function behind any wrappers that inherit from it, such as graceful-fs's. */
function baseOf(fn: unknown): unknown {
  if (typeof fn !== 'function') {
    return fn;
  }
  const parent: unknown = getPrototypeOf(fn);
  // `Function.prototype` is a function too, but its own parent is not.
  const isWrapper = typeof parent === 'function' && typeof getPrototypeOf(parent) === 'function';
  return isWrapper ? baseOf(parent) : fn;
}

/** Returns a `find` for a function of a core module. */
export function exported(module: CoreModule, ...path: string[]): () => unknown {
  return () => baseOf(peek(coreModule(module), path));
}

/** Of the rows for Node's modules, those that this host needs. */
function coreRows(): Row[] {
  // Most hosts need none, and are spared the rest at load. A row for a later release has no
  // effect until this cutoff is moved to it.
  const predatesLatestRow = predates('22.4', '20.16');
  if (!predatesLatestRow && !isDeno) {
    return [];
  }
  const untagged = predates('8');
  const execIsOutdated = !untagged && predates('13.12', '12.16.2');
  const execPhrases = execIsOutdated ? ['orig(...args, (err, stdout'] : undefined;
  const questionIsTagged = !predates('15.8', '14.18');
  const questionIsOutdated = questionIsTagged && predates('19.3', '18.13');
  const rows: Row[] = [
    {
      find: exported('child_process', 'exec'),
      makeForm: childProcessForm('exec'),
      untagged,
      outdatedPhrases: execPhrases,
    },
    {
      find: exported('child_process', 'execFile'),
      makeForm: childProcessForm('execFile'),
      untagged,
      outdatedPhrases: execPhrases,
    },
    { find: exported('dns', 'lookup'), names: ['address', 'family'], untagged },
    { find: exported('dns', 'lookupService'), names: ['hostname', 'service'], untagged },
    {
      find: exported('fs', 'exists'),
      makeForm: existsForm,
      untagged: predates('8.1'),
      outdatedPhrases: predates('10') ? ['promiseResolve('] : undefined,
    },
    { find: exported('fs', 'read'), names: ['bytesRead', 'buffer'], untagged },
    {
      find: exported('fs', 'readv'),
      names: ['bytesRead', 'buffers'],
      untagged: predates('14.5', '12.18.3'),
    },
    {
      find: exported('fs', 'write'),
      names: ['bytesWritten', 'buffer'],
      makeForm: predates('0.12') ? writeForm : undefined,
      untagged,
    },
    { find: exported('fs', 'writev'), names: ['bytesWritten', 'buffer'], untagged: isDeno },
    {
      find: exported('http2', 'connect'),
      makeForm: connectForm,
      outdatedPhrases: predates('22.4', '20.16') ? ['server = connect(authority,'] : undefined,
    },
    {
      find: exported('readline', 'Interface', 'prototype', 'question'),
      makeForm: questionForm(questionIsTagged),
      untagged: !questionIsTagged,
      outdatedPhrases: questionIsOutdated ? ['this.question(query, options,'] : undefined,
    },
  ];
  return rows.filter((row) => row.untagged || row.outdatedPhrases);
}

/** The host's timers take no options before 14.17, and have another error up to 15.3. */
const timerPhrases =
  util && predates('15.4', '14.17')
    ? ['createPromise()', 'new Timeout(', 'new Immediate(']
    : undefined;

/** A stand-in for a timer, such as jsdom's or a spy, is still a timer. */
function timerRow(find: Row['find'], makeForm: MakeForm): Row {
  return { find, makeForm, untagged: true, outdatedPhrases: timerPhrases };
}

export const globalTimers = [
  timerRow(() => (typeof setTimeout === 'function' ? setTimeout : undefined), timeoutForm),
  timerRow(() => (typeof setImmediate === 'function' ? setImmediate : undefined), immediateForm),
];

function moduleTimers(): Row[] {
  return [
    timerRow(() => peek(coreModule('timers'), ['setTimeout']), timeoutForm),
    timerRow(() => peek(coreModule('timers'), ['setImmediate']), immediateForm),
  ];
}

export const table = util ? globalTimers.concat(moduleTimers(), coreRows()) : globalTimers;
