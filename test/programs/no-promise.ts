// Node 0.8 and 0.10 as they come, with no Promise. These tests use no async function.
import { test } from '../support/test';
import { answering, refuses } from '../support/tools';

const fs = require('fs');
const RSVP = require('rsvp');

const skip = typeof Promise === 'function' && 'this runtime has a Promise';

/**
 * The least that Promises/A+ asks: it has no static methods, and lets a throw from its executor
 * escape.
 */
function BarePromise(executor) {
  const deferred = RSVP.defer();
  this.then = (onValue, onReason) => deferred.promise.then(onValue, onReason);
  executor(deferred.resolve, deferred.reject);
}

test('with no Promise, each root entry point says how to supply one', { skip }, (t) => {
  for (const entry of ['index', 'implementation', 'polyfill', 'shim', 'auto']) {
    refuses(t, () => require(`../../${entry}`), 'ERR_MISSING_PROMISE', 'global.Promise = ');
  }
  t.equal(require('util').promisify, undefined);
  t.end();
});

test('with no Promise, the adapters ask for one when a wrapper is made', { skip }, (t) => {
  const { fromCallback, promisifyAll, promisifyWith } = require('../../adapters');
  refuses(t, () => promisifyWith(answering()), 'ERR_MISSING_PROMISE', '"Promise" option');
  refuses(t, () => promisifyAll({}, { include: [] }), 'ERR_MISSING_PROMISE', '"Promise" option');
  refuses(t, () => fromCallback(answering()), 'ERR_MISSING_PROMISE', 'global.Promise = ');
  t.end();
});

test('with no Promise, the Promise option and callbackify work', { skip }, (t) => {
  const { promisifyAll } = require('../../adapters');
  const view = promisifyAll(fs, { include: ['exists', 'stat'], Promise: RSVP.Promise });
  RSVP.all([view.exists(__filename), view.stat(__filename)])
    .then(([exists, stats]) => {
      t.deepEqual([exists, stats.isFile()], [true, true]);
      return new RSVP.Promise((resolve) =>
        require('../../callbackify')(view.exists)(__filename, (...args) => resolve(args)),
      );
    })
    .then((args) => t.deepEqual(args, [null, true]))
    .then(() => t.end(), t.end);
});

test('any Promises/A+ constructor will do, once it is installed', { skip }, (t) => {
  global.Promise = BarePromise;
  const promisify = require('../..');
  const read = promisify(fs.readFile)(__filename, 'utf8');
  t.ok(read instanceof BarePromise);
  const thrown = promisify(() => {
    throw 'thrown';
  })().then(null, (reason) => reason);
  RSVP.all([read, thrown, promisify(setTimeout)(1, 'v')])
    .then((results) => {
      t.deepEqual(results, [fs.readFileSync(__filename, 'utf8'), 'thrown', 'v']);
    })
    .then(() => t.end(), t.end);
});
