// Whether Jest lets go of test files that load `auto`, with and without the manual's way round.
import assert from 'node:assert/strict';
import path from 'node:path';
import { write } from '../../scripts/files.mjs';
import { nodeNamed, testOn } from '../harness/binaries.mjs';
import { consumer } from '../harness/consumer.mjs';
import { blocksOf, isJestSetup, read } from '../harness/examples.mjs';
import { jestIn } from '../harness/jest.mjs';

const folder = consumer();
const runJest = jestIn(folder);
const add = (name, code) => write(path.join(folder, name), code);

const testFile = read('test/neighbours/runners/jest-auto.js');
const promisifiesFirst = "global.stat = require('util').promisify(require('fs').stat);\n";
for (let index = 0; index < 30; index++) {
  add(`plain/${index}.test.js`, testFile);
  add(`first/${index}.test.js`, promisifiesFirst + testFile);
}

const [save, putBack] = blocksOf('docs/runtimes.md')
  .map(({ code }) => code)
  .filter(isJestSetup);
add('save.js', save);
add('put-back.js', putBack);
const wayRound = (...later) => ({
  setupFiles: ['./save.js', ...later],
  setupFilesAfterEnv: ['./put-back.js'],
});

// On a current Node, only another shim gives `auto` something to replace.
add('other-shim.js', "require('util').promisify = () => async () => {};");

const old = { name: 'Jest 24', group: 'jest-24', major: 10, flags: [], isReplaced: true };
const current = {
  name: 'current Jest',
  group: 'neighbours',
  major: 26,
  flags: [],
  isReplaced: false,
};
const shimmed = {
  ...current,
  name: 'current Jest, after another shim,',
  flags: ['-r', './other-shim.js'],
  isReplaced: true,
};

/** The runner, whether it holds the files, and in what scene. */
const cases = [
  [old, false, 'that require auto', 'plain'],
  [old, true, 'that promisify first', 'first'],
  [old, false, 'that promisify first, with the way round', 'first', wayRound()],
  [current, false, 'that require auto', 'plain'],
  [shimmed, true, 'that require auto', 'plain'],
  [shimmed, false, 'that require auto, with the way round', 'plain', wayRound()],
  [
    shimmed,
    false,
    'with auto in setupFiles, and the way round',
    'plain',
    wayRound('util.promisify/auto'),
  ],
];

for (const [{ name, group, major, flags, isReplaced }, holds, scene, tests, setup] of cases) {
  const title = `${name} ${holds ? 'holds' : 'lets go of'} test files ${scene}`;
  testOn(nodeNamed(major), title, (binary, t) => {
    const settings = { logHeapUsage: true, globals: { isReplaced }, ...setup };
    const printed = runJest([binary, '--expose-gc', ...flags], group, 'node', tests, settings);
    assert.match(printed, /Tests: +30 passed, 30 total/);
    const heaps = [...printed.matchAll(/(\d+) MB heap size/g)].map(([, size]) => Number(size));
    t.diagnostic(`${heaps[4]} MB after 5 files, ${heaps[29]} after 30`);
    const growth = heaps[29] - heaps[4];
    assert.ok(holds ? growth >= 10 : growth < 10, heaps.join());
  });
}
