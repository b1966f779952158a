// A spy on `util.promisify` that calls the real one at first, and so passes for it.
import '../support/ensure-promise';
import { hostIsSound, lacks } from '../support/runtime';
import { fresh, handWritten, withReplaced } from '../support/scenes';
import { test } from '../support/test';
import { answering, attach } from '../support/tools';

const util = require('util');

const needsSoundHost = { skip: !hostIsSound && 'this host is not sound' };

/** It hands its first `count` calls to `real`, and the rest to `afterwards`. */
function spyOn(real, count, afterwards) {
  function spy(original) {
    return ++spy.calls <= count ? real(original) : afterwards(original);
  }
  spy.calls = 0;
  return attach(spy, 'custom', real.custom);
}

function fail() {
  throw new Error('unexpected');
}

/** It returns a promise, which is what the host is asked to warn of, and calls back later. */
function returnsPromise(callback) {
  setTimeout(() => callback(null, 'v'), 1);
  return Promise.resolve();
}

const failures = [
  ['throws', fail],
  ['returns nothing', () => {}],
  ['returns an object', () => ({})],
];

failures.forEach(([title, afterwards]) => {
  test(`each entry point works beside a spy that later ${title}`, needsSoundHost, async (t) => {
    for (const count of [1, 2]) {
      const spy = spyOn(util.promisify, count, afterwards);
      const [index, adapters, installed] = withReplaced(util, 'promisify', spy, () => {
        fresh('auto');
        return [require('../..'), require('../../adapters'), util.promisify];
      });
      t.deepEqual([installed === spy, spy.calls], [true, 2], 'it stays, and is called twice');
      for (const promisify of [index, index.implementation, adapters.promisifyWith]) {
        t.equal(await promisify(returnsPromise)(), 'v');
      }
      t.equal(spy.calls, 3, 'only index calls it again');
    }
  });

  test(`index works if such a spy came after auto, and ${title}`, needsSoundHost, async (t) => {
    fresh('auto');
    const spy = spyOn(util.promisify, 1, afterwards);
    const index = withReplaced(util, 'promisify', spy, () => require('../..'));
    t.equal(await index(answering(null, 'v'))(), 'v');
  });
});

test("a function that a spy made up is not called for the host's", needsSoundHost, async (t) => {
  const spy = spyOn(util.promisify, 1, () => fail);
  const promisify = withReplaced(util, 'promisify', spy, () => fresh('implementation'));
  t.equal(await promisify(returnsPromise)(), 'v');
});

test('nor is one that has a form, or whose form cannot be read', needsSoundHost, async (t) => {
  const { custom } = util.promisify;
  const madeUp = [
    attach(
      () => fail(),
      custom,
      () => {},
    ),
    Object.defineProperty(() => fail(), custom, { get: fail }),
  ];
  for (const fn of madeUp) {
    const spy = spyOn(util.promisify, 1, () => fn);
    const promisify = withReplaced(util, 'promisify', spy, () => fresh('implementation'));
    t.equal(await promisify(returnsPromise)(), 'v');
  }
});

test('index gives the function that a test has told its spy to give', needsSoundHost, async (t) => {
  const stub = () => {};
  const spy = spyOn(util.promisify, 2, () => stub);
  const index = withReplaced(util, 'promisify', spy, () => fresh('index'));
  t.equal(index(answering()), stub);
});

test('a promisify that will be replaced is called only once', { skip: lacks.proxy }, async (t) => {
  // As Node 10's own, it has two private keys, and tags its wrappers.
  const namesKey = Symbol('customPromisifyArgs');
  const tagging = handWritten(Symbol('util.promisify.custom'));
  const outdated = attach((fn) => fn[namesKey] || tagging(fn), 'custom', tagging.custom);
  const spy = spyOn(outdated, Infinity);
  const promisify = withReplaced(util, 'promisify', spy, () => fresh('shim')());
  t.deepEqual([promisify.customPromisifyArgs === namesKey, promisify === spy], [true, false]);
  t.deepEqual([await promisify(returnsPromise)(), spy.calls], ['v', 1]);
});
