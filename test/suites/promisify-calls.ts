import { answering, attach, echo, reasonOf, testsOf } from '../support/tools';

export function callSuite({ name, promisify, namesKey }) {
  const test = testsOf(name);

  test('resolves the first value of the callback', async (t) => {
    t.equal(await promisify(answering(null, 'a', 'b'))(), 'a');
    t.equal(await promisify(answering())(), undefined);
    t.equal(
      await promisify((callback) => {
        setTimeout(() => callback(null, 'later'), 1);
      })(),
      'later',
    );
    t.ok(promisify(answering())() instanceof Promise);
  });

  test('takes any falsy first argument for success', async (t) => {
    for (const falsy of [undefined, null, false, 0, '', NaN]) {
      t.equal(await promisify(answering(falsy, 'value'))(), 'value');
    }
  });

  test('rejects with a truthy first argument, as it is', async (t) => {
    for (const reason of [new Error('x'), 'text', true, 1, {}]) {
      t.equal(await reasonOf(promisify(answering(reason, 'value'))()), reason);
    }
  });

  test('rejects with what the original throws', async (t) => {
    for (const reason of [new Error('x'), undefined, 0]) {
      t.equal(
        await reasonOf(
          promisify(() => {
            throw reason;
          })(),
        ),
        reason,
      );
    }
  });

  test('keeps the first answer', async (t) => {
    t.equal(
      await promisify((callback) => {
        callback(null, 1);
        callback(null, 2);
        callback('late');
      })(),
      1,
    );
    t.equal(
      await promisify((callback) => {
        callback(null, 1);
        throw new Error('late');
      })(),
      1,
    );
    t.equal(
      await reasonOf(
        promisify((callback) => {
          callback('first');
          callback(null, 2);
        })(),
      ),
      'first',
    );
  });

  test('ignores what the original returns, and adopts a promise that it passes', async (t) => {
    t.equal(
      await promisify((callback) => {
        callback(null, 'passed');
        return { then: 'returned' };
      })(),
      'passed',
    );
    t.equal(await promisify(answering(null, Promise.resolve(7)))(), 7);
  });

  test('runs the original at once, and its callback returns nothing', async (t) => {
    let returned = 'not called';
    promisify((callback) => {
      returned = callback(null, 1);
    })();
    t.equal(returned, undefined);
  });

  test('passes exactly the arguments given', async (t) => {
    const wrapper = promisify(echo);
    for (const count of [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 300]) {
      const args = [];
      while (args.length < count) {
        args.push(args.length % 3 === 2 ? undefined : args.length);
      }
      t.deepEqual((await wrapper(...args)).args, args, `${count} arguments`);
    }
  });

  test('passes the receiver, with primitives unboxed', async (t) => {
    const wrapper = promisify(echo);
    for (const receiver of [undefined, null, 5, 'text', false, {}]) {
      for (const args of [0, 1, 2, 3, 4, 5, 6, 7, 8, 9].map((count) =>
        '123456789'.split('').slice(0, count),
      )) {
        t.equal((await wrapper.call(receiver, ...args)).receiver, receiver);
      }
    }
  });

  test('keeps overlapping and nested calls apart', async (t) => {
    const callbacks = [];
    const wrapper = promisify((value, callback) => {
      callbacks.push(() => callback(null, value));
    });
    const pending = [wrapper('a'), wrapper('b')];
    callbacks.reverse().forEach((answer) => answer());
    t.deepEqual(await Promise.all(pending), ['a', 'b']);
    const countdown = promisify((n, callback) => {
      callback(null, n ? countdown(n - 1).then((rest) => `${n}${rest}`) : '!');
    });
    t.equal(await countdown(3), '321!');
  });

  test('resolves an object under result names, when there is more than one value', async (t) => {
    const named = (names, ...answer) => promisify(attach(answering(...answer), namesKey, names))();
    t.deepEqual(await named(['a', 'b'], null, 1, 2), { a: 1, b: 2 });
    t.deepEqual(await named(['a', 'b', 'c'], null, 1, 2), { a: 1, b: 2, c: undefined });
    t.deepEqual(await named(['a'], null, 1, 2), { a: 1 });
    t.equal(await named(['a', 'b'], null, 1), 1);
    t.equal(await named(['a', 'b'], null), undefined);
    t.equal(await reasonOf(named(['a', 'b'], 'failed', 1, 2)), 'failed');
  });
}
