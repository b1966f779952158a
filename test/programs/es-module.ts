// The ES module that a bundler gets unless it builds for a browser. Here it has neither `require`
// nor `module`.
import { handWritten } from '../support/scenes';
import { test } from '../support/test';

const util = require('util');

const { getPolyfill, implementation, shim } = require('../../dist/node-esm/index.mjs');

test('it finds util, and installs on it', async (t) => {
  t.equal(getPolyfill(), util.promisify);
  util.promisify = handWritten();
  shim();
  t.equal(util.promisify, implementation);
});
