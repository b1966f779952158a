// On an old host, another shim loaded first. It has the registered symbol and knows no irregular function.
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

test('an earlier shim is not taken for a sound host', { skip }, async (t) => {
  t.equal(index.shim(), index.implementation);
});

coreSuite({ name: 'after an earlier shim', promisify: index, namesKey: index.customPromisifyArgs });
