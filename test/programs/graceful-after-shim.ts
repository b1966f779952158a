// A shim was on `util`, then graceful-fs patched `fs`, and then the package loaded again, as under
// `jest -i`.
import '../support/ensure-promise';
import { coreSuite } from '../suites/promisify-core';
import { lacks } from '../support/runtime';
import { fresh } from '../support/scenes';
import { test } from '../support/test';
import { answering, attach } from '../support/tools';

const childProcess = require('child_process');
const util = require('util');

const host = util.promisify;
fresh('auto');
require('graceful-fs').gracefulify(require('fs'));
if (!lacks.protoKeys) {
  // So does a tracing tool that takes care.
  childProcess.exec = Object.setPrototypeOf(
    (...args) => Object.getPrototypeOf(childProcess.exec)(...args),
    childProcess.exec,
  );
}
const index = fresh('index');
index.shim();

coreSuite({
  name: 'after a shim and graceful-fs',
  promisify: index,
  namesKey: index.customPromisifyArgs,
});

test(
  "the host's promisify, saved before the shims, knows the keys",
  { skip: !host && 'this Node has no promisify' },
  async (t) => {
    const wrapper = index.implementation(answering());
    t.equal(host(wrapper), wrapper);
    t.deepEqual(
      await host(attach(answering(null, 1, 2), index.customPromisifyArgs, ['a', 'b']))(),
      { a: 1, b: 2 },
    );
  },
);
