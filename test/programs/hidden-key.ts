// A sound promisify that never reads the key for result names, so that it cannot be found.
import '../support/ensure-promise';
import { hostIsSound } from '../support/runtime';
import { test } from '../support/test';
import { answering, attach } from '../support/tools';

const util = require('util');

const skip = !hostIsSound && 'this host is not sound';
if (!skip) {
  const host = util.promisify;
  util.promisify = attach(
    (original) =>
      host((...args) => {
        original(...args);
      }),
    'custom',
    host.custom,
  );
}
const index = require('../..');

test('index honours the key that it exports, even if the host does not', { skip }, async (t) => {
  t.equal(index.getPolyfill(), util.promisify);
  t.deepEqual(await index(attach(answering(null, 1, 2), index.customPromisifyArgs, ['a', 'b']))(), {
    a: 1,
    b: 2,
  });
});
