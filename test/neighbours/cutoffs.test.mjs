// The versions that the source names, against the real releases on both their sides.
import assert from 'node:assert/strict';
import path from 'node:path';
import { test } from 'node:test';
import { write } from '../../scripts/files.mjs';
import { allNodeVersions, testOn } from '../harness/binaries.mjs';
import { consumer, run } from '../harness/consumer.mjs';
import { read } from '../harness/examples.mjs';
import { stage, writeHelpers } from '../harness/stage.mjs';
import { cutoffs, irregulars } from '../harness/table.mjs';
import { runTap } from '../harness/tap.mjs';

/**
 * The last release before each cutoff, and the first from it on. A backport ends with its line.
 * Neither conda-forge nor npm has 8.1.0, 14.17.0, 15.5 or 15.6.
 */
const sides = {
  // The core suite runs on these two.
  0.12: ['0.10.48', '0.12.18'],
  8: ['7.10.1', '8.0.0'],
  8.1: ['8.0.0', '8.1.1'],
  10: ['9.11.2', '10.0.0'],
  11.14: ['11.13.0', '11.14.0'],
  '12.16.2': ['12.16.1', '12.16.2'],
  '12.18.3': ['12.18.2', '12.18.3'],
  'the end of 12': ['12.22.12', '13.0.0'],
  13.12: ['13.11.0', '13.12.0'],
  14.5: ['14.4.0', '14.5.0'],
  14.17: ['14.16.1', '14.17.1'],
  14.18: ['14.17.6', '14.18.0'],
  'the end of 14': ['14.21.3', '15.0.0'],
  15.4: ['15.3.0', '15.4.0'],
  15.7: ['15.4.0', '15.7.0'],
  15.8: ['15.7.0', '15.8.0'],
  18.13: ['18.12.1', '18.13.0'],
  'the end of 18': ['18.20.8', '19.0.0'],
  19.3: ['19.2.0', '19.3.0'],
  20.16: ['20.15.1', '20.16.0'],
  'the end of 20': ['20.20.2', '21.0.0'],
  22.4: ['22.3.0', '22.4.0'],
};

/** The last releases of the long-lived lines that the table gives no backport. */
const withoutBackports = ['8.17.0', '10.24.1', '16.20.2'];

// The older ones tag nothing, as 7 does, and cannot run the script.
const versions = allNodeVersions.filter((version) => parseInt(version, 10) >= 7);

test('each cutoff in the source is run on both of its sides', () => {
  const inTable = cutoffs.flatMap(([release, backport]) =>
    backport ? [release, backport, `the end of ${parseInt(backport, 10)}`] : [release],
  );
  assert.deepEqual([...new Set(inTable)].sort(), Object.keys(sides).sort());
  const needed = [...Object.values(sides).flat(), ...withoutBackports];
  assert.deepEqual(
    needed.filter((version) => !allNodeVersions.includes(version)),
    [],
  );
});

const folder = consumer();
for (const name of ['release.js', 'quirks.js']) {
  write(path.join(folder, name), read(`test/neighbours/runners/${name}`));
}

// The package does not export the table, so its source is compiled beside it.
writeHelpers(folder);

const staged = await stage('cutoffs');

for (const version of versions) {
  testOn(`node-${version}`, 'the table agrees with the host', async (binary, t) => {
    const args = ['--no-warnings', 'release.js', JSON.stringify(irregulars)];
    const { table, host, formsInUse, results } = JSON.parse(run(binary, args, { cwd: folder }));

    await t.test('on which functions are untagged or outdated', () => {
      assert.deepEqual(table, host);
    });

    await t.test("the host's form is used exactly where it is current", () => {
      for (const [name, whose] of Object.entries(formsInUse)) {
        assert.equal(whose, host[name] === 'current' ? "the host's" : 'ours', name);
      }
    });

    await t.test('question gives the answer, and a stub of it is regular if it is tagged', () => {
      const isTagged = host['readline.Interface.prototype.question'] !== 'untagged';
      assert.equal(results.question, 'resolves answer');
      assert.equal(results.stubOfQuestion === 'resolves x', isTagged, results.stubOfQuestion);
    });

    await t.test(
      'each quirk of its promisify is assumed exactly where it has it',
      { skip: version.startsWith('7.') && 'it has none' },
      () => {
        const { seen, assumed } = JSON.parse(run(binary, ['quirks.js'], { cwd: folder }));
        assert.deepEqual(assumed, seen);
      },
    );

    for (const program of ['own-forms.js', 'saved-first.js']) {
      await t.test(`${program} passes`, async () => {
        const args = ['test/support/launch.js', program];
        assert.deepEqual((await runTap(binary, args, { cwd: staged })).failures, []);
      });
    }

    const skip = !host['http2.connect'] && 'this Node has no http2';
    await t.test('a refused http2.connect rejects', { skip }, () => {
      assert.equal(results.connect, 'rejects ECONNREFUSED');
    });
  });
}
