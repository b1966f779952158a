// Each core module that the package reads, as a test's mock of any shape.
import '../support/ensure-promise';
import { lacks, nodeAtLeast } from '../support/runtime';
import { forget, withReplaced } from '../support/scenes';
import { test } from '../support/test';
import { answerOf, answering, attach, refuses } from '../support/tools';

const Module = require('module');
const util = require('util');

const five = ['index', 'implementation', 'polyfill', 'shim', 'auto'];
const entries = five.concat(
  five.map((name) => `callbackify/${name}`),
  'adapters',
);

/** The paths that the package reads in each module. */
const parts = {
  child_process: ['exec', 'execFile'],
  dns: ['lookup', 'lookupService'],
  fs: ['exists', 'read', 'readv', 'write', 'writev'],
  http2: ['connect'],
  readline: ['Interface.prototype.question'],
  timers: ['setTimeout', 'setImmediate'],
  util: ['promisify.custom', 'callbackify', 'inspect', 'types.isPromise'],
};

/** Mocks that have `value` at each step of the path, and nothing else. */
function cutShort([name, ...rest], value) {
  const inner = rest.length ? cutShort(rest, value).concat(value) : [value];
  return inner.map((each) => ({ [name]: each }));
}

function mocksOf(name) {
  let mocks = [{}, Object.create(null), Object.freeze({}), undefined, null, 'text', () => {}];
  for (const part of parts[name]) {
    for (const value of [null, 1, {}, () => {}]) {
      mocks = mocks.concat(cutShort(part.split('.'), value));
    }
  }
  if (name === 'util') {
    mocks.push(
      { promisify: util.promisify },
      { promisify: util.promisify, types: { isPromise: 1 } },
    );
  }
  if (!lacks.proxy) {
    const strict = {
      get() {
        throw new Error('not mocked');
      },
    };
    const deep = () => new Proxy(() => {}, { get: deep });
    mocks.push(new Proxy({}, strict), { promisify: new Proxy(() => {}, strict) }, deep());
  }
  return mocks;
}

/** Loads every entry point anew, while `require(name)` gives the mock. */
function loadWith(name, mock) {
  const real = Module.prototype.require;
  function mocked(request) {
    return request === name ? mock : real.call(this, request);
  }
  forget();
  return withReplaced(Module.prototype, 'require', mocked, () =>
    entries.map((entry) => require(`../../${entry}`)),
  );
}

for (const name of Object.keys(parts)) {
  // A module counts only once the program has loaded it.
  const skip = name === 'http2' && !nodeAtLeast('8.8') && 'this Node has no http2';
  test(`every entry point loads and works, whatever stands in for ${name}`, { skip }, async (t) => {
    require(name);
    for (const mock of mocksOf(name)) {
      const [index, implementation, , , , callbackify] = loadWith(name, mock);
      const load = (callback) => callback(null, 'v') || 'returned';
      t.deepEqual([await index(load)(), await implementation(load)()], ['v', 'v']);
      t.deepEqual((await answerOf(callbackify(index(answering(null, 1))))).args, [null, 1]);
      refuses(
        t,
        () => index(Object.create(null)),
        'ERR_INVALID_ARG_TYPE',
        'must be of type function',
      );
    }
  });
}

test("a mock's custom that is no key does not become a property of wrappers", async (t) => {
  for (const custom of [undefined, null, 1, true, {}, () => {}]) {
    const [, implementation] = loadWith('util', { promisify: attach(() => {}, 'custom', custom) });
    const wrapper = implementation(answering());
    t.deepEqual([String(custom) in wrapper, implementation(wrapper) === wrapper], [false, true]);
  }
});

test('the mock is what the package gets', async (t) => {
  const mock = {};
  const [index, , , , , callbackify] = loadWith('util', mock);
  t.deepEqual(mock, { promisify: index.implementation, callbackify: callbackify.implementation });
});

test('on a util that is read-only, shim() installs nothing and returns the polyfill', async (t) => {
  const getters = Object.defineProperties(
    {},
    { promisify: { get: () => undefined }, callbackify: { get: () => undefined } },
  );
  for (const mock of [Object.freeze({}), getters]) {
    const [index, , , , , callbackify] = loadWith('util', mock);
    t.deepEqual(
      [index.shim(), callbackify.shim()],
      [index.implementation, callbackify.implementation],
    );
    t.deepEqual([mock.promisify, mock.callbackify], [undefined, undefined]);
  }
});
