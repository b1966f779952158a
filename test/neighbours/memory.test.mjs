// What must not stay in memory: the copies of the packed package that a test runner has loaded for
// earlier files, and the functions that a program has let go of.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { entries, write } from '../../scripts/files.mjs';
import { nodeNamed, testOn } from '../harness/binaries.mjs';
import { consumer, run } from '../harness/consumer.mjs';

const folder = consumer();
const bluebird = createRequire(import.meta.url).resolve('bluebird');
for (const name of ['copies.js', 'kept.js', 'many-keys.js']) {
  write(path.join(folder, name), fs.readFileSync(new URL(`runners/${name}`, import.meta.url)));
}

/** Of a dozen copies, `util` holds one for each of its two functions, and the engine may hold one. */
const allowed = 3;

for (const version of ['0.8', '0.10', '0.12', '4', '6', '8.0', '10', '12.16.1', '20', '26']) {
  const major = parseInt(version, 10);
  // Node 0.12 frees no realm at all, and older ones have no Promise to give one.
  const realms = major > 0;
  const copies = realms ? 'realms' : 'copies that are dropped from require.cache';

  // Optimised code holds some of the functions that it has met.
  const flags = ['--expose-gc', major < 10 ? '--nocrankshaft' : '--no-opt'];

  testOn(nodeNamed(version), 'instances, replaced methods and timers are freed', (binary) => {
    // Without `WeakMap`, a view holds each key's latest function, and three timers stay known.
    const hasWeakMap = !['0.8', '0.10'].includes(version);
    assert.deepEqual(JSON.parse(run(binary, [...flags, 'kept.js', bluebird], { cwd: folder })), {
      held: 24,
      instances: 0,
      replacements: hasWeakMap ? 0 : 1,
      written: hasWeakMap ? 0 : 1,
      firstValues: 0,
      keys: 0,
      keysOfOneHandler: 0,
      timers: hasWeakMap ? 0 : 3,
    });
  });

  function countKept(binary, settings) {
    const argument = JSON.stringify({ allowed, bluebird, realms, ...settings });
    return JSON.parse(run(binary, [...flags, 'copies.js', argument], { cwd: folder }));
  }

  const scenes = [
    ...entries.map((entry) => [entry, { entries: [entry] }]),
    ['every entry point', { entries: entries.toReversed() }],
    ['auto after a spy on util.promisify', { entries: ['auto'], spies: true }],
  ];
  for (const [title, settings] of scenes) {
    testOn(nodeNamed(version), `${copies} are freed after a use of ${title}`, (binary) => {
      const kept = countKept(binary, settings);
      assert.ok(kept <= allowed, `${kept} are kept`);
    });
  }

  testOn(nodeNamed(version), `${copies} are counted if the program holds them`, (binary) => {
    const kept = countKept(binary, { entries: ['index'], holds: true });
    assert.ok(kept >= 12 && kept <= 14, `${kept} are kept`);
  });
}

for (const major of [20, 26]) {
  testOn(nodeNamed(major), 'a view keeps nothing for a data key, or one that is gone', (binary) => {
    const printed = run(binary, ['--expose-gc', 'many-keys.js'], { cwd: folder });
    const { held, ...others } = JSON.parse(printed);
    assert.ok(held > 50, `the measure sees the ${held} bytes that the program holds for each key`);
    assert.deepEqual(
      Object.entries(others).filter(([, bytes]) => bytes > 10),
      [],
    );
  });
}
