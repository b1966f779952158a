// How an outcome reaches a callback. `start(promise, callback, receiver)` sets it going.
import { answerOf } from '../support/tools';
import { needsUncaught, troubleFrom } from '../support/uncaught';

export function deliverySuite(test, start, limits = {}) {
  test('gives the callback null and the value', async (t) => {
    for (const value of ['value', undefined]) {
      t.deepEqual((await answerOf((callback) => start(Promise.resolve(value), callback))).args, [
        null,
        value,
      ]);
    }
  });

  test('gives the callback a rejection alone, as it is', async (t) => {
    for (const reason of [new Error('x'), 'text']) {
      const { args } = await answerOf((callback) => start(Promise.reject(reason), callback));
      t.deepEqual([args.length, args[0] === reason], [1, true]);
    }
  });

  test('turns a falsy rejection into an error, never a success', async (t) => {
    for (const reason of [undefined, null, 0, '', false]) {
      const {
        args: [error],
      } = await answerOf((callback) => start(Promise.reject(reason), callback));
      t.ok(error instanceof Error && !(error instanceof TypeError));
      t.deepEqual(
        [error.code, 'reason' in error, error.reason],
        ['ERR_FALSY_VALUE_REJECTION', true, reason],
      );
    }
  });

  test(
    'words the error for a falsy rejection as Node does',
    { skip: limits.falsyMessage },
    async (t) => {
      const {
        args: [error],
      } = await answerOf((callback) => start(Promise.reject(0), callback));
      t.equal(
        String(error),
        'Error [ERR_FALSY_VALUE_REJECTION]: Promise was rejected with falsy value',
      );
    },
  );

  test('calls the callback with the receiver', async (t) => {
    for (const receiver of [{}, 5, undefined]) {
      t.equal(
        (await answerOf((callback) => start(Promise.resolve(), callback, receiver))).receiver,
        receiver,
      );
      t.equal(
        (await answerOf((callback) => start(Promise.reject('x'), callback, receiver))).receiver,
        receiver,
      );
    }
  });

  test('calls the callback later, even for a thenable that answers at once', async (t) => {
    let hasReturned = false;
    const wasLater = new Promise((resolve) => {
      t.equal(
        start({ then: (onValue) => onValue(1) }, () => resolve(hasReturned)),
        undefined,
      );
    });
    hasReturned = true;
    t.equal(await wasLater, true);
  });

  test(
    'lets a throw from the callback be an uncaught error, and calls it once',
    needsUncaught,
    async (t) => {
      for (const settle of [() => Promise.resolve(1), () => Promise.reject('x')]) {
        const error = new Error('from the callback');
        let calls = 0;
        const { uncaught, unhandled } = await troubleFrom(() =>
          start(settle(), () => {
            calls++;
            throw error;
          }),
        );
        t.deepEqual(
          [uncaught.length, uncaught[0] === error, unhandled.length, calls],
          [1, true, 0, 1],
        );
      }
    },
  );
}
