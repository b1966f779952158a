import { fixtures, needsClasses } from '../support/class-fixtures';
import { lacks } from '../support/runtime';
import {
  answerOf,
  attach,
  inherit,
  refuses,
  testsOf,
  thrownBy,
  withBrokenBuiltIns,
} from '../support/tools';
import { deliverySuite } from './delivery';

export function callbackifySuite({ name, callbackify, limits }) {
  const test = testsOf(`${name}, callbackify`);

  deliverySuite(
    test,
    (promise, callback, receiver) => callbackify(() => promise).call(receiver, callback),
    limits,
  );

  test('runs the original at once, with the receiver and all arguments but the last', async (t) => {
    const calls = [];
    const wrapper = callbackify(function (...args) {
      calls.push([this, args]);
      return Promise.resolve();
    });
    const other = () => {};
    wrapper.call(5, 1, undefined, other, () => {});
    wrapper(() => {});
    t.deepEqual(calls, [
      [5, [1, undefined, other]],
      [undefined, []],
    ]);
  });

  test('throws at once if the original throws, or returns no promise', async (t) => {
    const error = new Error('x');
    t.equal(
      thrownBy(() =>
        callbackify(() => {
          throw error;
        })(() => {}),
      ),
      error,
    );
    t.ok(thrownBy(() => callbackify(() => 1)(() => {})) instanceof TypeError);
    t.ok(thrownBy(() => callbackify(() => {})(() => {})) instanceof TypeError);
  });

  test('refuses a non-function original or last argument', async (t) => {
    let calls = 0;
    refuses(t, () => callbackify(1), 'ERR_INVALID_ARG_TYPE', 'original');
    refuses(t, () => callbackify(() => calls++)(), 'ERR_INVALID_ARG_TYPE', 'last argument');
    refuses(
      t,
      () => callbackify(() => calls++)(() => {}, 1),
      'ERR_INVALID_ARG_TYPE',
      'last argument',
    );
    t.equal(calls, 0);
  });

  test('words its errors as Node does', { skip: limits.messages }, async (t) => {
    t.equal(
      thrownBy(() => callbackify(1)).message,
      'The "original" argument must be of type function. Received type number (1)',
    );
    t.equal(
      thrownBy(callbackify(() => {})).message,
      'The last argument must be of type function. Received undefined',
    );
  });

  test('copies own properties, but does not inherit as the original does', async (t) => {
    const original = Object.defineProperty(
      inherit(
        () => {},
        attach(() => {}, 'shared', 1),
      ),
      'computed',
      {
        get() {
          throw new Error('ran');
        },
      },
    );
    const wrapper = callbackify(attach(original, 'own', 2));
    t.deepEqual(
      Object.getOwnPropertyDescriptor(wrapper, 'computed'),
      Object.getOwnPropertyDescriptor(original, 'computed'),
    );
    t.deepEqual([wrapper.own, wrapper.shared], [2, undefined]);
  });

  test(
    'adds to name and length, if they are a string and a number',
    { skip: lacks.functionNames },
    async (t) => {
      const wrapper = callbackify(function load(_id) {});
      t.deepEqual([wrapper.name, wrapper.length], ['loadCallbackified', 2]);
      const odd = callbackify(
        Object.defineProperties(() => {}, { name: { value: 5 }, length: { value: 'text' } }),
      );
      t.deepEqual([odd.name, odd.length], [5, 'text']);
    },
  );

  test('makes a plain function of an async one', needsClasses, async (t) => {
    const wrapper = callbackify(fixtures.asyncFunction);
    t.equal(Object.getPrototypeOf(wrapper), Function.prototype);
    t.deepEqual((await answerOf((callback) => wrapper(2, callback))).args, [null, 4]);
  });

  test(
    'is unmoved by built-ins that are replaced after load',
    { skip: lacks.mutableBuiltIns || limits.pollution },
    async (t) => {
      const original = (value) => ({
        then(onValue) {
          onValue(value);
        },
      });
      const { args } = await answerOf((callback) =>
        withBrokenBuiltIns(() => callbackify(original)('value', callback)),
      );
      t.deepEqual(args, [null, 'value']);
    },
  );
}
