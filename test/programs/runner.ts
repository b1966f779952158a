// Copies of the package in realms of their own that share `util`, as under a test runner.
// neighbours/jest-heap.test.mjs runs Jest itself.
import '../support/ensure-promise';
import { withReplaced } from '../support/scenes';
import { hostIsSound, isNode, nodeAtLeast } from '../support/runtime';
import { test } from '../support/test';
import { answering, attach, echo, thrownBy } from '../support/tools';

const fs = require('fs');
const path = require('path');
const util = require('util');
const vm = require('vm');

const skip = !(isNode && nodeAtLeast(6)) && "this runtime's realms cannot load the package";

/** Loads `auto` as a test file does. `mocks` replace core modules, and `prelude` gets the realm. */
function testFile(mocks = {}, prelude = () => {}) {
  // As Jest's, it is a copy, whose list of modules does not grow.
  const copy = Object.create(process, { moduleLoadList: { value: ['NativeModule util'] } });
  const realm = vm.createContext({ process: copy, setTimeout: (...args) => setTimeout(...args) });
  const modules = {};

  const requireFrom = (folder) => (name) => {
    if (name[0] !== '.') {
      return name in mocks ? mocks[name]() : require(name);
    }
    const file = require.resolve(path.join(folder, name));
    if (!modules[file]) {
      const record = (modules[file] = { exports: {} });
      const source = `(function (module, exports, require) {${fs.readFileSync(file)}\n})`;
      vm.runInContext(source, realm)(record, record.exports, requireFrom(path.dirname(file)));
    }
    return modules[file].exports;
  };
  const load = requireFrom(path.join(__dirname, '../..'));
  prelude(realm);
  load('./auto');
  return {
    implementation: load('./implementation'),
    Promise: vm.runInContext('Promise', realm),
    setTimeout: realm.setTimeout,
    realm,
    /** Loads `auto` again, as after `jest.resetModules()`. */
    reload() {
      Object.keys(modules).forEach((file) => delete modules[file]);
      load('./auto');
    },
  };
}

/** On a sound host, only another shim gives `auto` something to replace. */
function spoil() {
  if (hostIsSound) {
    util.promisify = () => {};
  }
}

test('what is taken from util before auto serves the latest file', { skip }, async (t) => {
  spoil();
  const first = testFile();
  const taken = util.promisify;
  const early = taken(attach(echo.bind(5), 'note', 1));
  t.ok(early() instanceof first.Promise);

  util.promisify = (original) => taken(original);
  const second = testFile();
  t.equal(util.promisify, taken);
  t.deepEqual([early() instanceof second.Promise, early.note], [true, 1]);
  t.deepEqual(await taken(echo).call(6, 1), { receiver: 6, args: [1] });
  t.equal(await taken(second.setTimeout)(1, 'v'), 'v');
});

test('the relay is a promisify like any other', { skip }, async (t) => {
  spoil();
  const { implementation, setTimeout: timer } = testFile();
  const relay = util.promisify;
  const form = () => {};
  const wrapper = relay(answering());
  t.deepEqual(
    [relay.name, relay.length, relay.custom, relay.customPromisifyArgs],
    ['promisify', 1, implementation.custom, implementation.customPromisifyArgs],
  );
  t.deepEqual([relay(wrapper) === wrapper, implementation(wrapper) === wrapper], [true, true]);
  t.equal(relay(attach(answering(), relay.custom, form)), form);
  t.equal(relay(timer), relay(timer));
  t.equal(thrownBy(() => relay(1)).code, 'ERR_INVALID_ARG_TYPE');
});

/** The ways in which the package loads again. */
const reloads = [(file) => file.reload(), () => testFile()];

test('a wrapper ignores the tags that its original gains later', { skip }, async (t) => {
  for (const reload of reloads) {
    spoil();
    const file = testFile();
    const { custom, customPromisifyArgs: names } = util.promisify;
    const [load, plain] = [answering(null, 'loaded'), answering(null, 1, 2)];
    const named = attach(answering(null, 1, 2), names, ['a', 'b']);
    const [ofLoad, ofPlain, ofNamed] = [load, plain, named].map((fn) => util.promisify(fn));
    load[custom] = ofLoad;
    plain[names] = named[names] = ['c', 'd'];
    reload(file);
    t.deepEqual(
      [await ofLoad(), await ofPlain(), JSON.stringify(await ofNamed())],
      ['loaded', 1, '{"a":1,"b":2}'],
    );
  }
});

test('the wrapper of a timer stays one after that is replaced', { skip }, async (t) => {
  for (const reload of reloads) {
    spoil();
    const file = testFile();
    const sleep = util.promisify(file.setTimeout);
    file.realm.setTimeout = () => {};
    reload(file);
    t.equal(await sleep(1, 'v'), 'v');
  }
});

test("a file's own timer is one, though it was promisified before auto", { skip }, async (t) => {
  spoil();
  testFile();
  let sleep;
  const file = testFile({}, (realm) => (sleep = util.promisify(realm.setTimeout)));
  file.realm.setTimeout = () => {};
  file.reload();
  t.equal(await sleep(1, 'v'), 'v');
});

test('the wrappers of exec and of its stub stay as they were', { skip }, async (t) => {
  const childProcess = require('child_process');
  for (const reload of reloads) {
    spoil();
    const file = testFile();
    const exec = util.promisify(childProcess.exec);
    const stub = answering(null, 'out', 'err');
    const [ofStub, before] = withReplaced(childProcess, 'exec', stub, () => {
      const wrapper = util.promisify(stub);
      const result = wrapper();
      reload(file);
      return [wrapper, result];
    });
    const running = exec('echo a');
    t.deepEqual([typeof running.child.pid, (await running).stdout], ['number', 'a\n']);
    t.equal(JSON.stringify(await ofStub()), JSON.stringify(await before));
  }
});

test('a core module that loads late is known, and no mock of one is made', { skip }, async (t) => {
  const made = [];
  const mocks = {};
  for (const name of ['child_process', 'dns', 'readline']) {
    mocks[name] = () => made.push(name);
  }
  const { implementation } = testFile(mocks);
  const { address, family } = await implementation(require('dns').lookup)('127.0.0.1');
  t.deepEqual([address, family, made], ['127.0.0.1', 4, []]);
});

test('a mock of `module`, and a read-only util, do no harm', { skip }, async (t) => {
  const loaders = [{}, { _load: () => require('./missing') }];
  for (const loader of loaders) {
    const { implementation } = testFile({ module: () => loader, util: () => Object.freeze({}) });
    t.equal(await implementation(answering(null, 'v'))(), 'v');
  }
});
