// Runs the workloads, each contender in a process of its own, and checks their ratios.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import contenders from './contenders.js';
import { ratio, shown, summary, table, target } from './report.mjs';
import workloads from './workloads.js';

const worker = fileURLToPath(new URL('worker.js', import.meta.url));
const nativePeers = ['host', 'util.promisify', 'pify', 'universalify', 'es6-promisify'];

/** The divisor for a target that is no ratio. */
const unit = summary([1]);

/** The summary of each contender's rounds. */
function measure(binary, major, workloadName, baseRounds) {
  const { job, weight = 1 } = workloads[workloadName];
  const rounds = Math.max(1, baseRounds * weight);
  const names = Object.keys(contenders[job]).filter((name) => name !== 'host' || major >= 8);
  const figures = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    // Each round starts with another contender.
    const first = round % names.length;
    for (const name of [...names.slice(first), ...names.slice(0, first)]) {
      const args = ['--expose-gc', '--max-old-space-size=4096', worker, workloadName, name];
      figures[name].push(Number(execFileSync(binary, args, { encoding: 'utf8' })));
    }
  }
  return Object.fromEntries(names.map((name) => [name, summary(figures[name])]));
}

function toFastestPeer(call, figures, limit) {
  const [fastest] = nativePeers
    .flatMap((name) => figures[name] ?? [])
    .sort((a, b) => a.best - b.best);
  return [`${call}, to the fastest native-promise peer`, figures.implementation, fastest, limit];
}

/**
 * Each workload's targets, as `[measure, ours, what it is divided by, limit]`. `all` has the
 * figures of earlier workloads.
 */
const targets = {
  'call, 2 arguments': (figures, major) => [
    [
      '2 arguments, to a hand-written wrapper',
      figures.implementation,
      figures['hand-written'],
      1.15,
    ],
    toFastestPeer('2 arguments', figures, major === 6 ? 0.95 : 0.92),
  ],
  'call, 2 arguments, and a then': (figures, major) => [
    toFastestPeer('2 arguments and a `then`', figures, major === 6 ? 1 : 0.92),
  ],
  'call, 5 arguments': (figures, major) => [
    toFastestPeer('5 arguments', figures, major === 6 ? 1 : 0.92),
  ],
  'call, 8 arguments': (figures) => [toFastestPeer('8 arguments', figures, 1)],
  'making a wrapper': ({ implementation, host }) => [
    ['making a wrapper, to the host', implementation, host, 0.6],
  ],
  'making a wrapper of a sloppy function': ({ implementation, host }) => [
    ['making a wrapper of a sloppy function, to the host', implementation, host, 0.6],
  ],
  'heap, 100,000 pending': ({ implementation, host }) => [
    ['heap a pending call, to the host', implementation, host, 1],
  ],
  'heap, 1,000,000 pending': ({ implementation }, _, all) => [
    [
      'heap a pending call, at ten times the calls',
      implementation,
      all['heap, 100,000 pending']?.implementation,
      1.05,
    ],
  ],
  'heap, 1,000,000 settled': ({ implementation }) => [
    ['bytes kept a settled call', implementation, unit, 1],
  ],
  'call with multiArgs': ({ promisifyWith, pify }) => [
    ['`promisifyWith` call, to pify', promisifyWith, pify, 1],
  ],
  'call of a dual function': ({ fromCallback, universalify }) => [
    ['`fromCallback` call, to universalify', fromCallback, universalify, 1],
  ],
  'call that takes a callback': (figures) =>
    ['callbackify', 'fromPromise', 'asCallback'].map((name) => [
      `\`${name}\` call, to the host's callbackify`,
      figures[name],
      figures.host,
      1.15,
    ]),
  // Node 6's pify uses no `Proxy`.
  'call through a view': ({ promisifyAll, twins, pify }, major) =>
    major === 6
      ? []
      : [
          ['`promisifyAll` call, to pify', promisifyAll, pify, 0.8],
          ['call of a twin, to pify', twins, pify, 1],
        ],
  'view of 1,000 methods': ({ promisifyAll, bluebird }) => [
    ['making and reading a view, to bluebird', promisifyAll, bluebird, 1],
  ],
  'view of 10,000 methods': ({ promisifyAll }, _, all) => [
    [
      '`promisifyAll` time a method, at ten times the methods',
      promisifyAll,
      all['view of 1,000 methods']?.promisifyAll,
      2,
    ],
  ],
  'heap of a view': ({ promisifyAll }, major) =>
    major === 20 ? [['bytes a method of a view', promisifyAll, unit, 1050]] : [],
  'heap of a view, all read': ({ promisifyAll }, major) =>
    major === 20 ? [['bytes a method of a view, all read', promisifyAll, unit, 1050]] : [],
  'heap of a view with a suffix, all read': ({ promisifyAll }, major) =>
    major === 20
      ? [['bytes a method of a view with a suffix, all read', promisifyAll, unit, 2750]]
      : [],
};

export function speed(binary, major, { rounds, only }) {
  const all = {};
  for (const name of Object.keys(workloads).filter((each) => each.includes(only))) {
    all[name] = measure(binary, major, name, rounds);
    const checks = targets[name]?.(all[name], major, all) ?? [];
    for (const [measureName, ours, theirs, limit] of checks) {
      // Node 6 has no built-in to divide by, and `--only` may leave out an earlier workload.
      if (theirs) {
        target(`Node ${major}: ${measureName}`, ratio(ours, theirs), limit);
      }
    }
  }

  printFigures(major, all);
}

/** One table for each job, with a column for each of its contenders. */
function printFigures(major, all) {
  for (const [job, byName] of Object.entries(contenders)) {
    const columns = Object.keys(byName);
    const rows = Object.keys(all)
      .filter((name) => workloads[name].job === job)
      .map((name) => [
        `${name} (${workloads[name].unit})`,
        ...columns.map((column) => shown(all[name][column]?.best)),
      ]);
    if (rows.length) {
      table(`Node ${major}: ${job}`, ['Workload', ...columns], rows);
    }
  }
}
