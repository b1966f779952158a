// Whether Jest lets go of test files that load `auto`.
import assert from 'node:assert/strict';
import path from 'node:path';
import { write } from '../../scripts/files.mjs';
import { nodeNamed, testOn } from '../harness/binaries.mjs';
import { consumer } from '../harness/consumer.mjs';
import { read } from '../harness/examples.mjs';
import { jestIn } from '../harness/jest.mjs';

const folder = consumer();
const runJest = jestIn(folder);
const add = (name, code) => write(path.join(folder, name), code);

const testFile = read('test/neighbours/runners/jest-auto.js');
const preludes = {
  plain: '',
  first: `const taken = require('util').promisify;
global.stat = taken(require('fs').stat);
global.read = taken(require('fs').read);
global.sleep = taken(require('timers').setTimeout);
global.tookRelay = !!taken.customPromisifyArgs;
`,
  // It shows that a leak would be seen.
  held: "const { held = [] } = require('util');\nrequire('util').held = [...held, Promise];\n",
};
for (const [name, prelude] of Object.entries(preludes)) {
  for (let index = 0; index < 30; index++) {
    add(`${name}/${index}.test.js`, prelude + testFile);
  }
}

// On a current Node, only another shim gives `auto` something to replace.
add('other-shim.js', "require('util').promisify = () => async () => {};");

const old = (version, major) => ({ name: `Jest ${version}`, group: `jest-${version}`, major });
const current = { name: 'current Jest', group: 'neighbours', major: 26, isReplaced: false };
const shimmed = {
  ...current,
  name: 'current Jest, after another shim,',
  flags: ['-r', './other-shim.js'],
  isReplaced: true,
};

const titles = {
  plain: 'lets go of test files that require auto',
  first: 'lets go of test files that promisify first',
  held: 'holds test files that the program holds',
};

/** The runner, its environment, the files, and other settings. */
const cases = [
  [old(24, 10), 'node', 'held'],
  [old(24, 10), 'node', 'plain'],
  [old(24, 10), 'node', 'first'],
  [old(24, '8.10'), 'jsdom', 'first'],
  [old(25, 10), 'node', 'first'],
  [old(25, '13.10'), 'node', 'plain', { setupFiles: ['util.promisify/auto'] }],
  [old(26, 10), 'jsdom', 'first'],
  [old(27, '12.16.1'), 'node', 'first'],
  [old(28, '12.16.1'), 'node', 'first'],
  [old(28, '12.16.1'), 'jsdom', 'first'],
  [current, 'node', 'plain'],
  [shimmed, 'node', 'first'],
];

for (const [runner, environment, tests, setup] of cases) {
  const { name, group, major, flags = [], isReplaced = true } = runner;
  testOn(nodeNamed(major), `${name} ${titles[tests]}, under ${environment}`, (binary, t) => {
    const settings = { logHeapUsage: true, globals: { isReplaced }, ...setup };
    const printed = runJest([binary, '--expose-gc', ...flags], group, environment, tests, settings);
    assert.match(printed, /Tests: +30 passed, 30 total/);
    const heaps = [...printed.matchAll(/(\d+) MB heap size/g)].map(([, size]) => Number(size));
    t.diagnostic(`${heaps[4]} MB after 5 files, ${heaps[29]} after 30`);
    const growth = heaps[29] - heaps[4];
    assert.ok(tests === 'held' ? growth >= 10 : growth < 10, heaps.join());
  });
}
