// What loading the root entry points does, and does not do. All is recorded before tape loads.
import '../support/ensure-promise';
import { hostIsSound, isNode, lacks } from '../support/runtime';

const fs = require('fs');
const util = require('util');

const hostOwn = util.promisify;
const keysOf = (object) =>
  Object.getOwnPropertyNames(object).concat(
    lacks.symbols ? [] : Object.getOwnPropertySymbols(object),
  );
const environment = () =>
  [global, util, fs.exists, fs.read, setTimeout, Function.prototype, Object.prototype].map(keysOf);
// Reading the host's own form of setTimeout loads timers/promises.
const coreModules = () =>
  (process.moduleLoadList || []).filter((name) =>
    /^NativeModule (?!internal|timers\/promises)/.test(name),
  );
const filesMatching = (pattern) => Object.keys(require.cache).filter((file) => pattern.test(file));

const before = { environment: environment(), coreModules: coreModules() };
const implementation = require('../../implementation');
const shim = require('../../shim');
[fs.exists, fs.read, setTimeout, () => {}].forEach((fn) => implementation(fn));
const afterShimEntry = { defineProperties: filesMatching(/define-properties/) };
const index = require('../..');
const after = {
  environment: environment(),
  coreModules: coreModules(),
  optIn: filesMatching(/[\\/](?:adapters|callbackify)[\\/]|deliver/),
  promisify: util.promisify,
};

const { test } = require('../support/test');

test('loading and promisifying change nothing, until shim() is called', async (t) => {
  t.deepEqual(after.environment, before.environment);
  t.equal(after.promisify, hostOwn);
});

test(
  'no core module is loaded that the program had not loaded',
  { skip: !isNode && 'only Node lists them' },
  async (t) => {
    t.ok(before.coreModules.length > 0);
    t.deepEqual(after.coreModules, before.coreModules);
  },
);

test('the root entry points load no opt-in part, and only index loads define-properties', async (t) => {
  t.deepEqual(after.optIn, []);
  t.deepEqual(afterShimEntry.defineProperties, []);
  t.equal(filesMatching(/define-properties/).length > 0, true);
});

test('index is a function with hidden properties, and is not the polyfill itself', async (t) => {
  t.deepEqual(
    [
      index.custom,
      index.customPromisifyArgs,
      index.implementation,
      index.getPolyfill,
      index.shim,
      index.promisify,
    ],
    [
      implementation.custom,
      implementation.customPromisifyArgs,
      implementation,
      require('../../polyfill'),
      shim,
      index,
    ],
  );
  t.deepEqual(Object.keys(index), []);
  t.deepEqual(
    [index.name, index.length, implementation.name, implementation.length],
    ['promisify', 1, 'promisify', 1],
  );
  t.notEqual(index, index.getPolyfill());
  t.deepEqual([index.__esModule, index.default], [true, index]);
});

test('the keys are symbols, with the registered one for custom, or else strings', async (t) => {
  const type = lacks.symbols ? 'string' : 'symbol';
  t.deepEqual([typeof index.custom, typeof index.customPromisifyArgs], [type, type]);
  t.equal(index.custom, (lacks.symbols ? String : Symbol.for)('nodejs.util.promisify.custom'));
});

test('auto shims again when it is dropped from the cache and required', async (t) => {
  for (let round = 0; round < 2; round++) {
    util.promisify = undefined;
    delete require.cache[require.resolve('../../auto')];
    require('../../auto');
    t.equal(util.promisify, implementation);
  }
  util.promisify = hostOwn;
});

test("shim() keeps a sound host's promisify, and else installs the implementation", async (t) => {
  const value = hostIsSound ? hostOwn : implementation;
  t.deepEqual(
    [index.getPolyfill(), shim(), shim(), index.getPolyfill()],
    [value, value, value, value],
  );
  t.deepEqual(Object.getOwnPropertyDescriptor(util, 'promisify'), {
    value,
    writable: true,
    enumerable: true,
    configurable: true,
  });
});
