import { asCallback, fromCallback, fromPromise } from '../../adapters';
import promisify = require('../../implementation');
import { answerOf, answering, attach, echo, reasonOf, refuses, testsOf } from '../support/tools';
import { deliverySuite } from './delivery';

const test = testsOf('dual APIs');

deliverySuite(testsOf('asCallback'), asCallback);
deliverySuite(testsOf('fromPromise'), (promise, callback, receiver) =>
  fromPromise(() => promise).call(receiver, callback),
);

function promiseEcho(...args) {
  return Promise.resolve({ receiver: this, args });
}

test('fromCallback makes a plain call when the last argument is a function', async (t) => {
  const calls = [];
  const callback = () => {};
  t.equal(
    fromCallback(function (...args) {
      calls.push(this, args);
      return 'returned';
    }).call(5, 1, callback),
    'returned',
  );
  t.deepEqual(calls, [5, [1, callback]]);
});

test('fromCallback returns a promise otherwise', async (t) => {
  t.deepEqual(await fromCallback(echo).call(5, echo, 1), { receiver: 5, args: [echo, 1] });
  t.deepEqual((await fromCallback(echo)()).args, []);
  t.equal(await reasonOf(fromCallback(answering('failed'))()), 'failed');
});

test('fromCallback uses the custom form, and promisify finds it', async (t) => {
  const form = () => Promise.resolve('form');
  const dual = fromCallback(attach(answering(), promisify.custom, form));
  t.equal(await dual(), 'form');
  t.equal(promisify(dual), form);
});

test('fromPromise returns the very promise when there is no callback', async (t) => {
  const promise = Promise.resolve();
  t.equal(fromPromise(() => promise)(), promise);
  t.deepEqual(await fromPromise(promiseEcho).call(5, 1, 2), { receiver: 5, args: [1, 2] });
});

test('fromPromise keeps the callback from the original', async (t) => {
  const { args } = await answerOf((callback) => fromPromise(promiseEcho).call(5, 1, callback));
  t.deepEqual(args, [null, { receiver: 5, args: [1] }]);
});

test('with arity, fromPromise takes only the argument at that index for a callback', async (t) => {
  const dual = fromPromise(promiseEcho, { arity: 1 });
  t.deepEqual((await dual(echo)).args, [echo]);
  t.deepEqual((await dual(1, 2, echo)).args, [1, 2, echo]);
  t.deepEqual((await answerOf((callback) => dual(echo, callback))).args[1].args, [echo]);
});

test('with an arity of 0, only the first argument can be the callback', async (t) => {
  const dual = fromPromise(promiseEcho, { arity: 0 });
  t.deepEqual((await dual(1, echo)).args, [1, echo]);
  t.deepEqual((await answerOf((callback) => dual(callback, 1))).args[1].args, []);
});

test("a dual function has its original's properties", async (t) => {
  t.deepEqual(
    [fromCallback, fromPromise].map((make) => make(attach(() => {}, 'extra', 1)).extra),
    [1, 1],
  );
});

test('asCallback returns the promise when there is no callback', async (t) => {
  const promise = Promise.resolve();
  t.equal(asCallback(promise), promise);
  t.equal(asCallback(promise, null), promise);
});

test('asCallback refuses a falsy callback that is neither undefined nor null', async (t) => {
  for (const callback of [false, 0, '', NaN]) {
    refuses(
      t,
      () => asCallback(Promise.resolve(), callback),
      'ERR_INVALID_ARG_TYPE',
      'The "callback" argument must be of type function',
    );
  }
});

test('bad input is refused', async (t) => {
  const code = 'ERR_INVALID_ARG_TYPE';
  refuses(t, () => fromCallback(1), code, 'The "fn" argument must be of type function');
  refuses(t, () => fromPromise(1), code, 'The "fn" argument must be of type function');
  refuses(t, () => asCallback({}, () => {}), code, 'The "promise" argument must be a promise');
  refuses(
    t,
    () => asCallback(Promise.resolve(), 'text'),
    code,
    'The "callback" argument must be of type function',
  );
});
