import { lacks } from '../support/runtime';
import { attach, inherit, testsOf } from '../support/tools';

export function timerSuite({ name, promisify }) {
  const test = testsOf(name);

  test('setTimeout waits for its delay', { skip: lacks.delays }, async (t) => {
    const order = [];
    const sleep = promisify(setTimeout);
    await Promise.all(
      [sleep(60, 'slow'), sleep(1, 'quick')].map((promise) =>
        promise.then((value) => order.push(value)),
      ),
    );
    t.deepEqual(order, ['quick', 'slow']);
  });

  test('setTimeout resolves its value, and has one form', async (t) => {
    const sleep = promisify(setTimeout);
    t.deepEqual([await sleep(10, 'v'), await sleep(1)], ['v', undefined]);
    t.equal(promisify(setTimeout), sleep);
    t.equal(promisify(sleep), sleep);
  });

  test('setImmediate resolves its value', { skip: lacks.setImmediate }, async (t) => {
    t.equal(await promisify(setImmediate)('v'), 'v');
  });

  test('a wrapper that inherits from setTimeout counts as it, unless it has a form of its own', async (t) => {
    t.equal(await promisify(inherit(() => {}, setTimeout))(1, 'v'), 'v');
    const form = () => {};
    t.equal(
      promisify(
        attach(
          inherit(() => {}, setTimeout),
          promisify.custom,
          form,
        ),
      ),
      form,
    );
  });

  test('a function that is only named like an irregular one is regular', async (t) => {
    t.equal(
      await promisify(function setTimeout(callback) {
        callback(null, 'regular');
      })(),
      'regular',
    );
    t.equal(
      await promisify(function exec(callback) {
        callback(null, 'regular', 'more');
      })(),
      'regular',
    );
  });
}
