// Other people's promisify functions, their tags, and a fake `process.nextTick`, each met by a
// fresh copy of the package.
import '../support/ensure-promise';
import { lacks } from '../support/runtime';
import { fresh, handWritten, withReplaced } from '../support/scenes';
import { test } from '../support/test';
import { answerOf, answering, attach, inherit, pause } from '../support/tools';

const fs = require('fs');
const util = require('util');

test(
  "somebody's promisify is replaced, whichever key it has, and before or after the load",
  { skip: lacks.symbols },
  async (t) => {
    const custom = Symbol.for('nodejs.util.promisify.custom');
    const throwing = attach(
      (original) => {
        throw new Error(`refused ${typeof original[custom]}`);
      },
      'custom',
      custom,
    );
    const loaded = fresh('index');
    for (const foreign of [
      handWritten(custom),
      handWritten(Symbol('util.promisify.custom')),
      throwing,
    ]) {
      t.equal(withReplaced(util, 'promisify', foreign, loaded.getPolyfill), loaded.implementation);
      const [index, installed] = withReplaced(util, 'promisify', foreign, () => {
        const copy = fresh('index');
        copy.shim();
        return [copy, util.promisify];
      });
      t.equal(installed, index.implementation);
      const fd = fs.openSync(__filename, 'r');
      const buffer = fs.readFileSync(__filename);
      t.deepEqual(await index(fs.read)(fd, buffer, 0, 2, 0), { bytesRead: 2, buffer });
      fs.closeSync(fd);
    }
  },
);

test(
  'a mock that keeps custom stays, before or after the load, and index does not use it',
  { skip: lacks.proxy },
  async (t) => {
    const loaded = fresh('index');
    const real = loaded.getPolyfill();
    const mocks = [
      () => {},
      (original) => original,
      () => () => Promise.resolve('mock'),
      () => {
        throw new Error('unexpected');
      },
    ];
    if (real !== loaded.implementation) {
      mocks.push((original) => real(original) && (() => Promise.resolve('mock')));
    }
    for (const mock of mocks) {
      Object.assign(mock, real);
      t.equal(withReplaced(util, 'promisify', mock, loaded.shim), mock);
      const [installed, index] = withReplaced(
        util,
        'promisify',
        mock,
        () => fresh('auto') && [util.promisify, require('../..')],
      );
      t.equal(installed, mock);
      t.deepEqual(await index(inherit(answering(null, 1, 2), fs.read))(), {
        bytesRead: 1,
        buffer: 2,
      });
      t.equal(await index((callback) => Promise.resolve(callback(null, 'v')))(), 'v');
    }
  },
);

test('a callback runs once, whatever stood in for callbackify at the load', async (t) => {
  for (const mock of [
    () => {},
    () => {
      throw new Error('unexpected');
    },
    util.callbackify,
  ]) {
    const { asCallback } = withReplaced(util, 'callbackify', mock, () => fresh('adapters'));
    let calls = 0;
    asCallback(Promise.resolve(), () => calls++);
    await pause(10);
    t.equal(calls, 1);
  }
});

test('a tag is known by its description, own or inherited', { skip: lacks.symbols }, async (t) => {
  const index = fresh('index');
  const { promisifyWith } = require('../../adapters');
  for (const promisify of [index, index.implementation, promisifyWith]) {
    for (const description of ['nodejs.util.promisify.custom', 'util.promisify.custom']) {
      const form = () => {};
      const tagged = attach(answering(), Symbol(description), form);
      t.deepEqual([promisify(tagged), promisify(inherit(answering(), tagged))], [form, form]);
      const described = promisifyWith(tagged, { multiArgs: true });
      t.deepEqual(
        Object.getOwnPropertySymbols(described).filter((key) => described[key] !== described),
        [],
      );
    }
    for (const description of [
      'customPromisifyArgs',
      'nodejs.util.promisify.customArgs',
      'nodejs.util.promisify.custom.args',
    ]) {
      const tagged = attach(answering(), Symbol(description), ['a', 'b']);
      t.deepEqual(await promisify(inherit(answering(null, 1, 2), tagged))(), { a: 1, b: 2 });
    }
    t.equal(
      await promisify(attach(answering(null, 1, 2), Symbol('promisify.other'), ['a', 'b']))(),
      1,
    );
  }
});

test('callbacks run after a fake nextTick is removed, and go to one that is installed', async (t) => {
  const [callbackify, { asCallback, fromPromise }] = withReplaced(
    process,
    'nextTick',
    () => {},
    () => [fresh('callbackify/implementation'), require('../../adapters')],
  );
  const start = () => Promise.resolve('v');
  for (const run of [
    callbackify(start),
    fromPromise(start),
    (callback) => asCallback(start(), callback),
  ]) {
    t.deepEqual((await answerOf(run)).args, [null, 'v']);
  }
  const tasks = [];
  withReplaced(
    process,
    'nextTick',
    (task) => tasks.push(task),
    () => asCallback({ then: (onValue) => onValue(1) }, () => {}),
  );
  t.equal(tasks.length, 1);
});

test('promisify works where the global setTimeout has been taken away', async (t) => {
  const wrapper = withReplaced(global, 'setTimeout', undefined, () =>
    fresh('implementation')(answering(null, 'v')),
  );
  t.equal(await wrapper(), 'v');
});
