// Disturbs a process in seeded random ways around the package's load. Each function that the host
// tags must then give, through each entry point, at least what the undisturbed host gives.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { nodeNamed, runFlags, testOn } from '../harness/binaries.mjs';
import { consumer, run } from '../harness/consumer.mjs';
import { tools, toolsFolder } from '../harness/tools.mjs';

tools('neighbours');
const folder = consumer();
fs.copyFileSync(new URL('scene.cjs', import.meta.url), path.join(folder, 'scene.cjs'));

const disturbances = [
  'earlierCopy',
  'coreModules',
  'incumbent',
  'incumbentAssigned',
  'npmUtilAssigned',
  'handWrittenAssigned',
  'gracefulFs',
  'globalTimers',
  'timersModule',
  'fakeNextTick',
  'stubbedPromisify',
  'stubbedCore',
  'passingTimers',
];

/** Each alone before the load, then random subsets in random orders, which differ for each host. */
function scenes(steps, host) {
  const shuffled = fc
    .shuffledSubarray(steps, { minLength: 2 })
    .chain((chosen) => fc.nat(chosen.length).map((at) => chosen.toSpliced(at, 0, 'load')));
  return [
    ...steps.map((step) => [step, 'load']),
    ...fc.sample(shuffled, { seed: 20261223 + host, numRuns: 8 }),
  ];
}

/** An old host's promise has no `child`, where ours may. */
function atLeast(actual, expected) {
  return expected.value?.stdout && !expected.value.child
    ? { value: { ...actual.value, child: undefined } }
    : actual;
}

const hosts = [
  ...['8.10', '10', '12.16.1', '14.20', '18', '20', '26'].map(nodeNamed),
  'bun',
  'deno',
];

for (const [index, name] of hosts.entries()) {
  testOn(name, 'no entry point is worse than the undisturbed host', (binary) => {
    const observe = (steps, tagged) =>
      JSON.parse(
        run(binary, [...runFlags(name), 'scene.cjs', toolsFolder('neighbours'), ...steps], {
          cwd: folder,
          env: { ...process.env, TAGGED: JSON.stringify(tagged) },
          timeout: 30_000,
        }).split('\n')[0],
      );

    const { host } = observe([]);
    assert.ok(Object.keys(host).length >= 10);
    assert.deepEqual(
      Object.values(host).filter((result) => result.error),
      [],
    );

    const hasMockTimers = /^(?:node-2|deno)/.test(name);
    for (const steps of scenes(
      hasMockTimers ? [...disturbances, 'mockTimers'] : disturbances,
      index,
    )) {
      for (const [entry, results] of Object.entries(observe(steps, Object.keys(host)))) {
        for (const [fn, expected] of Object.entries(host)) {
          assert.equal(
            JSON.stringify(atLeast(results[fn], expected)),
            JSON.stringify(expected),
            `${entry}(${fn}) after ${steps.join(' ')}: ${JSON.stringify(results[fn])}`,
          );
        }
      }
    }
  });
}
