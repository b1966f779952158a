// The timer forms that the package makes itself. An untagged timer has those on every host.
import { lacks } from '../support/runtime';
import { plainWrapper, withReplaced } from '../support/scenes';
import { controller, imitation } from '../support/signals';
import { pause, reasonOf, testsOf } from '../support/tools';

const scope = typeof globalThis === 'object' ? globalThis : global;

// A `require` would keep this file from being bundled for browsers.
const listenersOf = scope.process?.getBuiltinModule?.('events').getEventListeners;

/** `scene(action)` runs `action` while the global timers are those to test. */
export function signalSuite({ name, promisify }, scene) {
  const test = testsOf(name);
  const timers = {
    setTimeout: (options) => scene(() => promisify(setTimeout))(20, 'v', options),
    setImmediate: (options) => scene(() => promisify(setImmediate))('v', options),
  };

  Object.keys(timers).forEach((timer) => {
    const start = timers[timer];
    const skip = timer === 'setImmediate' && lacks.setImmediate;

    test(
      `${timer} rejects with an AbortError if its signal aborts, before or after the call`,
      { skip },
      async (t) => {
        const aborter = controller();
        const pending = start({ signal: aborter.signal });
        aborter.abort('why');
        for (const error of await Promise.all(
          [pending, start({ signal: aborter.signal })].map(reasonOf),
        )) {
          t.ok(error instanceof Error);
          t.deepEqual(
            [String(error), error.code, Object.keys(error)],
            ['AbortError: The operation was aborted', 'ABORT_ERR', ['code', 'name']],
          );
          t.equal(error.cause, aborter.signal.reason);
        }
      },
    );

    test(
      `${timer} resolves with a signal that stays quiet, and stops listening to it`,
      { skip },
      async (t) => {
        const { signal } = controller();
        const { removeEventListener } = signal;
        let removed = 0;
        signal.removeEventListener = (...args) => {
          removed++;
          removeEventListener.apply(signal, args);
        };
        t.deepEqual([await start({ signal }), await start({}), removed], ['v', 'v', 1]);
      },
    );

    test(
      `${timer} stops listening to a signal that aborts, and disturbs no other listener`,
      { skip },
      async (t) => {
        const { signal, abort, listeners } = imitation();
        const pending = [start({ signal }), start({ signal })];
        t.equal(listeners.length, 2);
        const outcomes = pending.map((promise) =>
          promise.then(null, (error) => [error.name, listeners.length < 2]),
        );
        abort();
        t.deepEqual(await Promise.all(outcomes), [
          ['AbortError', true],
          ['AbortError', true],
        ]);
        t.equal(listeners.length, 0);
      },
    );

    test(
      `${timer} leaves no listener on the runtime's own signal`,
      { skip: skip || (!listenersOf && 'this runtime has no getBuiltinModule to list them') },
      async (t) => {
        const aborter = new AbortController();
        const count = () => listenersOf(aborter.signal, 'abort').length;
        const pending = start({ signal: aborter.signal });
        const before = count();
        aborter.abort();
        t.deepEqual([before, await pending.then(null, count)], [1, 0]);
      },
    );

    test(`${timer} rejects options of the wrong type`, { skip }, async (t) => {
      const cases = [
        [null, 'The "options" argument must be of type object. Received null'],
        [1, 'The "options" argument must be of type object. Received type number (1)'],
        [
          { signal: {} },
          'The "options.signal" property must be an instance of AbortSignal. Received an instance of Object',
        ],
        [
          { signal: null },
          'The "options.signal" property must be an instance of AbortSignal. Received null',
        ],
      ];
      for (const [options, message] of cases) {
        t.equal(
          String(await reasonOf(start(options))),
          `TypeError [ERR_INVALID_ARG_TYPE]: ${message}`,
        );
      }
    });
  });
}

export function ownTimerSuite(subject) {
  const { name, promisify } = subject;
  const test = testsOf(name);
  const real = setTimeout;
  const formOf = (timer) => withReplaced(scope, 'setTimeout', timer, () => promisify(timer));

  signalSuite(subject, (action) =>
    withReplaced(scope, 'setTimeout', plainWrapper(real), () =>
      lacks.setImmediate
        ? action()
        : withReplaced(scope, 'setImmediate', plainWrapper(setImmediate), action),
    ),
  );

  test('a spy on the global timer is a timer, and is called', async (t) => {
    const delays = [];
    const sleep = formOf((callback, delay) => delays.push(delay) && real(callback, delay));
    t.deepEqual([await sleep(1, 'v'), delays], ['v', [1]]);
  });

  test('a stand-in is still a timer after it is replaced', async (t) => {
    const timer = plainWrapper(real);
    withReplaced(scope, 'setTimeout', timer, () => promisify(() => {}));
    formOf(plainWrapper(real));
    t.equal(await promisify(timer)(1, 'v'), 'v');
    t.equal(promisify(timer), promisify(timer));
  });

  test('a timer accepts any delay, and loose options, which Node 26 refuses', async (t) => {
    const sleep = formOf(plainWrapper(real));
    t.deepEqual(
      await Promise.all([
        sleep('5', 'a'),
        sleep({}, 'b'),
        sleep(1, 'c', { ref: 0 }),
        sleep(1, 'd', []),
      ]),
      ['a', 'b', 'c', 'd'],
    );
  });

  test(
    'an abort clears the timer',
    { skip: typeof clearTimeout !== 'function' && 'this engine cannot clear one' },
    async (t) => {
      const aborter = controller();
      let hasFired = false;
      const pending = formOf((callback, delay) =>
        real(() => {
          hasFired = true;
        }, delay),
      )(1, 'v', { signal: aborter.signal });
      aborter.abort();
      await reasonOf(pending);
      await pause(20);
      t.equal(hasFired, false);
    },
  );

  test(
    'an abort clears the immediate',
    { skip: typeof clearImmediate !== 'function' && 'this engine cannot clear one' },
    async (t) => {
      const aborter = controller();
      const realImmediate = setImmediate;
      let hasFired = false;
      const spy = () =>
        realImmediate(() => {
          hasFired = true;
        });
      const form = withReplaced(scope, 'setImmediate', spy, () => promisify(spy));
      const pending = form('v', { signal: aborter.signal });
      aborter.abort();
      await reasonOf(pending);
      await pause(20);
      t.equal(hasFired, false);
    },
  );

  test('a timer that fails to start rejects, and stops listening', async (t) => {
    const { signal, listeners } = imitation();
    const sleep = formOf(() => {
      throw 'failure';
    });
    t.deepEqual([await reasonOf(sleep(1, 'v', { signal })), listeners], ['failure', []]);
  });

  test('a signal with no removeEventListener still aborts a timer, or lets it fire', async (t) => {
    const { signal, abort } = imitation();
    delete signal.removeEventListener;
    const sleep = formOf(plainWrapper(real));
    t.equal(await sleep(1, 'v', { signal }), 'v');
    const pending = sleep(20, 'v', { signal });
    abort();
    t.equal((await reasonOf(pending)).name, 'AbortError');
  });

  test(
    'ref: false lets the process end, where a timer can',
    { skip: typeof process !== 'object' && 'there is no process' },
    async (t) => {
      let unrefs = 0;
      await formOf((callback) => real(callback, 1) && { unref: () => unrefs++ })(1, 'v', {
        ref: false,
      });
      t.deepEqual(
        [await formOf((callback) => real(callback, 1) && 7)(1, 'v', { ref: false }), unrefs],
        ['v', 1],
      );
    },
  );
}
