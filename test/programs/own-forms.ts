// The forms that replace an old host's. neighbours/cutoffs.test.mjs runs this on more releases.
import '../support/ensure-promise';
import { signalSuite } from '../suites/own-timers';
import { ownFormSuite, questionSuite } from '../suites/promisify-question';
import { isNode, nodeAtLeast } from '../support/runtime';
import { test } from '../support/test';
import { answering, attach, inherit, reasonOf } from '../support/tools';

const { execFile } = require('child_process');
const index = require('../..');

const from = (first, next) => nodeAtLeast(first) && !nodeAtLeast(next);
const hosts = "the form is the host's";
const skips = {
  exists: nodeAtLeast(10) && hosts,
  question: (nodeAtLeast('19.3') || from('18.13', 19)) && hosts,
  stubs: nodeAtLeast('8.1') && 'this host tags fs.exists, so a stub of it is regular',
};
const hasOurTimers = !nodeAtLeast('14.17') || from(15, '15.4');

for (const name of ['index', 'implementation']) {
  const subject = { name, promisify: require(`../../${name}`) };
  questionSuite(subject);
  ownFormSuite(subject, skips);
  if (hasOurTimers) {
    signalSuite(subject, (action) => action());
  }
}

test('a timer refuses a third argument that is no object', async (t) => {
  t.equal((await reasonOf(index(setTimeout)(1, 'a', 'b'))).code, 'ERR_INVALID_ARG_TYPE');
});

test(
  'a timer with ref: false lets the process end',
  { skip: (!isNode || !nodeAtLeast('0.10')) && 'this runtime has no -e, or no unref' },
  async (t) => {
    const code = `require('../support/ensure-promise');
      require('../..')(setTimeout)(20000, 'fired', { ref: false }).then(console.log);`;
    const { stdout } = await index(execFile)(process.execPath, ['-e', code], { cwd: __dirname });
    t.equal(stdout, '');
  },
);

test('the root export runs the function, and not a `call` that it has or inherits', async (t) => {
  const withCall = () => attach(answering(null, 'function'), 'call', answering(null, 'property'));
  const originals = [withCall(), inherit(answering(null, 'function'), withCall())];
  t.deepEqual(await Promise.all(originals.map((fn) => index(fn)())), ['function', 'function']);
});
