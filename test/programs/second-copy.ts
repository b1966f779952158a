// Two copies of the package, as a dependency tree may hold. The first has shimmed `util`.
import '../support/ensure-promise';
import { coreSuite } from '../suites/promisify-core';
import { test } from '../support/test';
import { answering } from '../support/tools';

const first = require('../..');
first.shim();
Object.keys(require.cache).forEach((file) => delete require.cache[file]);
const second = require('../..');

test("two copies share their keys and leave each other's wrappers alone", async (t) => {
  t.notEqual(first.implementation, second.implementation);
  t.deepEqual(
    [second.custom, second.customPromisifyArgs],
    [first.custom, first.customPromisifyArgs],
  );
  const wrapper = first.implementation(answering());
  t.equal(second.implementation(wrapper), wrapper);
});

coreSuite({
  name: 'second copy',
  promisify: second.implementation,
  namesKey: second.customPromisifyArgs,
});
