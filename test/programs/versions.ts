// Which releases count as older than a change. neighbours/cutoffs.test.mjs runs the real ones.
import { test } from '../support/test';

const runtime = require('../../helpers/host/runtime');
const file = require.resolve('../../helpers/host/version');

function predatesOn(node) {
  runtime.hostProcess = { versions: { node } };
  delete require.cache[file];
  return require(file).predates;
}

/** A change, the releases that lack it, and those that have it. */
const changes = [
  [['8'], ['0.8.28', '0.12.18', '7.10.1'], ['8.0.0', '8.0.1', '26.0.0']],
  [['11.14'], ['9.20.0', '11.2.0', '11.13.9'], ['11.14.0', '11.14.1', '12.0.0']],
  [
    ['13.12', '12.16.2'],
    ['10.24.1', '12.16.1', '13.0.0', '13.11.9'],
    ['12.16.2', '12.16.10', '12.22.12', '13.12.0', '14.0.0-nightly'],
  ],
  [
    ['22.4', '20.16'],
    ['18.20.8', '20.15.1', '21.0.0', '22.3.0'],
    ['20.16.0', '20.20.2', '22.4.0'],
  ],
];

test('a release has a change from its version on, or from its backport to the end of that line', (t) => {
  for (const [versions, without, having] of changes) {
    const lacking = without.concat(having).filter((node) => predatesOn(node)(...versions));
    t.deepEqual(lacking, without, String(versions));
  }
  t.equal(predatesOn(undefined)('8'), false, 'a host that is no Node predates nothing');
  t.end();
});
