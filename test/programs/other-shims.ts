// Other people's promisify functions, their tags, and a fake `process.nextTick`, each met by a
// fresh copy of the package.
import '../support/ensure-promise';
import { lacks } from '../support/runtime';
import { fresh, handWritten, plainWrapper, withReplaced } from '../support/scenes';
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

test(
  'a mock that is there at the load is called once, whatever it copied',
  { skip: lacks.proxy },
  async (t) => {
    const { custom, customPromisifyArgs } = fresh('implementation');
    for (const copied of [{ custom }, { custom, customPromisifyArgs }]) {
      let calls = 0;
      const mock = Object.assign(() => void calls++, copied);
      const installed = withReplaced(util, 'promisify', mock, () => {
        fresh('auto');
        require('../..').shim();
        return util.promisify;
      });
      t.deepEqual([installed === mock, calls], [true, 1]);
    }
  },
);

test(
  'loading calls only the promisify that it judged, though that puts another in its place',
  { skip: !util.promisify && 'this Node has no promisify' },
  async (t) => {
    const real = util.promisify;
    function once(original) {
      util.promisify = () => {
        throw new Error('unexpected');
      };
      return real(original);
    }
    once.custom = real.custom;
    const promisify = withReplaced(util, 'promisify', once, () => fresh('implementation'));
    t.equal(await promisify(answering(null, 'v'))(), 'v');
  },
);

test('each copy replaces the one before it, and a wrapper that inherits from that', async (t) => {
  withReplaced(util, 'promisify', undefined, () => {
    const first = fresh('shim')();
    const second = fresh('shim')();
    t.deepEqual([second === first, util.promisify === second], [false, true]);
    util.promisify = inherit(plainWrapper(second), second);
    t.equal(fresh('shim')(), require('../../implementation'));
  });
});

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

test(
  "a function's own tag beats its parent's, under any two symbols",
  { skip: lacks.symbols },
  async (t) => {
    const index = fresh('index');
    const formKeys = [
      index.custom,
      Symbol('nodejs.util.promisify.custom'),
      Symbol('util.promisify.custom'),
    ];
    const namesKeys = [
      index.customPromisifyArgs,
      Symbol('customPromisifyArgs'),
      Symbol('nodejs.util.promisify.customArgs'),
      Symbol('nodejs.util.promisify.custom.args'),
    ];
    /** A child of each pair of keys, and a grandchild that has no tag of its own. */
    function heirs(keys, near, far) {
      const made = [];
      for (const nearKey of keys) {
        for (const farKey of keys) {
          const parent = attach(answering(), farKey, far);
          const child = attach(inherit(answering(null, 1, 2), parent), nearKey, near);
          made.push(child, inherit(answering(null, 1, 2), child));
        }
      }
      return made;
    }
    for (const promisify of [index, index.implementation]) {
      const form = () => {};
      for (const heir of heirs(formKeys, form, () => {})) {
        t.equal(promisify(heir), form);
      }
      for (const heir of heirs(namesKeys, ['a', 'b'], ['c', 'd'])) {
        t.deepEqual(await promisify(heir)(), { a: 1, b: 2 });
      }
    }
  },
);

test(
  'of two tags on one function, that under our key wins, or else the first that is set',
  { skip: lacks.symbols },
  async (t) => {
    const promisify = fresh('implementation');
    const tagged = (...tags) =>
      tags.reduce((fn, [key, value]) => attach(fn, key, value), answering(null, 1, 2));
    const formOf = (value) => () => Promise.resolve({ [value]: 1 });
    for (const [ours, description, tagOf] of [
      [promisify.custom, 'util.promisify.custom', formOf],
      [promisify.customPromisifyArgs, 'customPromisifyArgs', (value) => [value]],
    ]) {
      const [wins, loses] = [tagOf('wins'), tagOf('loses')];
      const [one, other] = [Symbol(description), Symbol(description)];
      for (const fn of [
        tagged([ours, wins], [other, loses]),
        tagged([other, loses], [ours, wins]),
        tagged([ours, undefined], [other, wins]),
        tagged([one, wins], [other, loses]),
      ]) {
        t.deepEqual(await promisify(fn)(), { wins: 1 });
      }
    }
  },
);

test("under the key `undefined` too, a function's own form beats its parent's", async (t) => {
  const stray = (fn, value) => Object.defineProperty(fn, 'undefined', { value });
  const form = () => {};
  const child = inherit(
    stray(answering(), form),
    stray(answering(), () => {}),
  );
  t.equal(fresh('implementation')(child), form);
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
