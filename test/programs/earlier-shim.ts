// On an old host, another shim loaded first. It has the registered symbol and knows no irregular
// function.
import '../support/ensure-promise';
import { coreSuite } from '../suites/promisify-core';
import { hostIsSound, lacks } from '../support/runtime';
import { test } from '../support/test';

const util = require('util');

const skip = lacks.symbols || (hostIsSound && 'no shim replaces a sound promisify');
if (!skip) {
  util.promisify = () => () => Promise.reject(new Error('the earlier shim was used'));
  util.promisify.custom = Symbol.for('nodejs.util.promisify.custom');
}
const index = require('../..');

test(
  'an earlier shim that may be a mock stays, and index does not use it',
  { skip: skip || lacks.proxy },
  async (t) => {
    const earlier = util.promisify;
    t.deepEqual(
      [index.shim() === earlier, await index((callback) => callback(null, 'v'))()],
      [true, 'v'],
    );
  },
);

coreSuite({ name: 'after an earlier shim', promisify: index, namesKey: index.customPromisifyArgs });
