import { promisifyWith } from '../../adapters';
import promisify = require('../../implementation');
import { lacks } from '../support/runtime';
import { answering, attach, echo, reasonOf, testsOf, withBrokenBuiltIns } from '../support/tools';
import { callSuite } from './promisify-calls';
import { timerSuite } from './promisify-timers';

const test = testsOf('promisifyWith');
const { custom, customPromisifyArgs } = promisify;

// With no options it is promisify.
[callSuite, timerSuite].forEach((suite) =>
  suite({
    name: 'promisifyWith',
    promisify: attach((fn) => promisifyWith(fn), 'custom', custom),
    namesKey: customPromisifyArgs,
  }),
);

/** Resolves the arguments that the original got, with 'cb' for each callback. */
function placed(options, ...args) {
  return promisifyWith((...received) => {
    const [callback] = received.filter((each) => typeof each === 'function');
    const shown = received.map((each) => (typeof each === 'function' ? 'cb' : each));
    return options.style === 'sync'
      ? shown
      : options.style
        ? callback(shown)
        : callback(null, shown);
  }, options)(...args);
}

test('result-first resolves the first value, whatever it is', async (t) => {
  const error = new Error('a value');
  t.equal(await promisifyWith(answering(error, 2), { style: 'result-first' })(), error);
  t.equal(await promisifyWith(answering(false), { style: 'result-first' })(), false);
});

test('success-failure settles by the callback that is called first', async (t) => {
  const wrap = (fn) => promisifyWith(fn, { style: 'success-failure' });
  t.equal(
    await wrap((value, succeed, fail) => {
      succeed(value);
      fail('late');
    })('value'),
    'value',
  );
  t.equal(
    await reasonOf(
      wrap((succeed, fail) => {
        fail(undefined);
        succeed('late');
      })(),
    ),
    undefined,
  );
});

test('sync settles by the return value or the throw, and passes no callback', async (t) => {
  t.deepEqual(await placed({ style: 'sync' }, 1, 2), [1, 2]);
  t.ok((await reasonOf(promisifyWith(JSON.parse, { style: 'sync' })('{'))) instanceof SyntaxError);
  t.equal(await promisifyWith(() => Promise.resolve(1), { style: 'sync', multiArgs: false })(), 1);
});

test('every style rejects on a throw, and passes the receiver', async (t) => {
  for (const style of ['error-first', 'result-first', 'success-failure', 'sync']) {
    const receiver = {};
    t.equal(
      await reasonOf(
        promisifyWith(
          function () {
            throw this;
          },
          { style },
        ).call(receiver),
      ),
      receiver,
      style,
    );
  }
});

test('multiArgs: true resolves all values, and a rejection is the error alone', async (t) => {
  t.deepEqual(await promisifyWith(answering(null, 1, 2), { multiArgs: true })(), [1, 2]);
  t.deepEqual(await promisifyWith(answering(), { multiArgs: true })(), []);
  t.deepEqual(
    await promisifyWith(answering(1, 2), { multiArgs: true, style: 'result-first' })(),
    [1, 2],
  );
  t.deepEqual(
    await promisifyWith((succeed) => succeed(1, 2), {
      multiArgs: true,
      style: 'success-failure',
    })(),
    [1, 2],
  );
  t.equal(await reasonOf(promisifyWith(answering('error', 1), { multiArgs: true })()), 'error');
  t.equal(
    await reasonOf(
      promisifyWith(answering('error', 1), { multiArgs: true, style: 'success-failure' })(),
    ),
    'error',
  );
});

test('names always resolve an object, and are copied when the wrapper is made', async (t) => {
  const multiArgs = ['a', 'b'];
  const wrapper = promisifyWith(answering(null, 1), { multiArgs });
  multiArgs.push('c');
  t.deepEqual(await wrapper(), { a: 1, b: undefined });
});

test('a result name such as __proto__ is an ordinary key', async (t) => {
  const value = { polluted: true };
  const result = await promisifyWith(answering(null, value, 2), {
    multiArgs: ['__proto__', 'toString'],
  })();
  t.deepEqual(Object.keys(result).sort(), ['__proto__', 'toString']);
  t.deepEqual([result.polluted, result.toString], [undefined, 2]);
});

test('a result named __proto__ can be read back', { skip: lacks.protoKeys }, async (t) => {
  t.equal((await promisifyWith(answering(null, 1), { multiArgs: ['__proto__'] })()).__proto__, 1);
});

test('position places the callback, and pads the arguments before it', async (t) => {
  t.deepEqual(await placed({ position: 0 }, 1, 2), ['cb', 1, 2]);
  t.deepEqual(await placed({ position: 1 }, 1, 2), [1, 'cb', 2]);
  t.deepEqual(await placed({ position: 3 }, 1), [1, undefined, undefined, 'cb']);
  t.deepEqual(await placed({ position: 1, style: 'success-failure' }, 1, 2), [1, 'cb', 'cb', 2]);
  t.deepEqual(await placed({ position: 0, style: 'result-first' }, 1), ['cb', 1]);
});

test('arity keeps an omitted argument from shifting the callback', async (t) => {
  t.deepEqual(await placed({ arity: 2 }, 'a'), ['a', undefined, 'cb']);
  t.deepEqual(await placed({ arity: 0 }, 'a'), ['cb']);
  t.deepEqual(await placed({ arity: 2, position: 1 }, 1, 2, 3), [1, 'cb', 2]);
  t.deepEqual(await placed({ arity: 1, position: 1 }), [undefined, 'cb']);
  t.deepEqual(await placed({ arity: 0, position: 0 }, 1), ['cb']);
  t.deepEqual(await placed({ arity: 0, style: 'sync' }, 1), []);
  t.equal((await placed({ arity: 255 })).length, 256);
});

test('arity makes list.map(promisified) safe', async (t) => {
  const double = promisifyWith((value, callback) => callback(null, value * 2), { arity: 1 });
  t.deepEqual(await Promise.all([1, 2].map(double)), [2, 4]);
});

test('context fixes the receiver', async (t) => {
  for (const context of [{}, null, 0, '', false, ['item']]) {
    t.equal((await promisifyWith(echo, { context }).call('other')).receiver, context);
    t.equal((await promisifyWith(echo, { context, arity: 1 }).call('other')).receiver, context);
  }
});

test('a wrapper on a prototype sees each instance', async (t) => {
  for (const options of [undefined, { arity: 1 }, { position: 0 }, { context: undefined }]) {
    const prototype = { run: promisifyWith(echo, options) };
    for (const instance of [Object.create(prototype), Object.create(prototype)]) {
      t.equal((await instance.run()).receiver, instance);
    }
  }
});

test('a custom form applies, under arity and context too', async (t) => {
  const form = promisify(echo);
  const original = attach(answering(null, 'wrapped'), custom, form);
  t.equal(promisifyWith(original, { style: undefined }), form);
  t.deepEqual(await promisifyWith(original, { arity: 1, context: 5 })(1, 2), {
    receiver: 5,
    args: [1],
  });
});

test('an arity of 0 and a falsy context apply to a custom form too', async (t) => {
  const original = attach(answering(null, 'wrapped'), custom, promisify(echo));
  t.deepEqual((await promisifyWith(original, { arity: 0 })(1, 2)).args, []);
  for (const context of [null, 0, '', false]) {
    t.equal((await promisifyWith(original, { context }).call('other')).receiver, context);
  }
});

test('a described callback beats a custom form and result names', async (t) => {
  const original = attach(
    attach(answering(null, 1, 2), custom, () => {}),
    customPromisifyArgs,
    ['a', 'b'],
  );
  for (const options of [{ style: 'error-first' }, { multiArgs: false }, { position: 0 }]) {
    const wrapper = promisifyWith(original, options);
    t.equal(await wrapper(), 1);
    t.equal(promisify(wrapper), wrapper);
  }
  t.equal(await promisifyWith(setTimeout, { style: 'result-first', position: 0 })(1), undefined);
});

test('the Promise option makes the promise, for forms too', async (t) => {
  function Own(executor) {
    this.inner = new Promise(executor);
  }
  Own.prototype.then = function (onValue, onReason) {
    return this.inner.then(onValue, onReason);
  };
  const promises = [
    promisifyWith(answering(null, 'v'), { Promise: Own })(),
    promisifyWith(
      attach(
        () => {},
        custom,
        () => Promise.resolve('v'),
      ),
      { Promise: Own },
    )(),
    promisifyWith(setTimeout, { Promise: Own })(1, 'v'),
    promisifyWith(
      attach(
        () => {},
        custom,
        () => {},
      ),
      { Promise: Own },
    )(),
  ];
  t.ok(promises.every((promise) => promise instanceof Own));
  t.deepEqual(await Promise.all(promises), ['v', 'v', 'v', undefined]);

  function Factory(executor) {
    return new Own(executor);
  }
  t.ok(promisifyWith(answering(), { Promise: Factory })() instanceof Own);
});

test('a promise library may run its executor late, and the original then waits for it', async (t) => {
  function Lazy(executor) {
    let inner;
    this.then = (onValue, onReason) => (inner ||= new Promise(executor)).then(onValue, onReason);
  }
  Lazy.prototype.then = () => {};
  let calls = 0;
  const wrapper = promisifyWith(
    function (...args) {
      calls++;
      echo.apply(this, args);
    },
    { Promise: Lazy },
  );
  const [first, second] = [wrapper.call('a', 1), wrapper.call('b', 1, 2, 3, 4, 5, 6, 7, 8, 9)];
  t.equal(calls, 0);
  t.deepEqual(
    [await second, await first],
    [
      { receiver: 'b', args: [1, 2, 3, 4, 5, 6, 7, 8, 9] },
      { receiver: 'a', args: [1] },
    ],
  );
  t.equal(
    await reasonOf(
      promisifyWith(
        () => {
          throw 'thrown';
        },
        { Promise: Lazy },
      )(),
    ),
    'thrown',
  );
});

test('callback makes the callback of each call, which sees its own receiver and moment', async (t) => {
  const runtime = { lastError: undefined };
  function run(id, done) {
    runtime.lastError = id < 0 && 'refused';
    done.call({ lastID: id });
    runtime.lastError = undefined;
  }
  let made = 0;
  const wrapper = promisifyWith(
    attach(run, custom, () => {}),
    {
      callback(resolve, reject) {
        made++;
        return function () {
          return runtime.lastError ? reject(runtime.lastError) : resolve(this.lastID);
        };
      },
    },
  );
  t.equal(made, 0);
  t.deepEqual([await wrapper(7), await reasonOf(wrapper(-1)), made], [7, 'refused', 2]);
});

test('callback works with position, arity and context, and its throw rejects', async (t) => {
  const callback = (resolve) => ({ resolve });
  function first(handlers, ...rest) {
    handlers.resolve([this, rest]);
  }
  t.deepEqual(await promisifyWith(first, { callback, position: 0, arity: 1, context: 5 })(1, 2), [
    5,
    [1],
  ]);
  t.equal(
    await reasonOf(
      promisifyWith(first, {
        callback() {
          throw 'thrown';
        },
      })(),
    ),
    'thrown',
  );
});

test('a callback option that returns nothing rejects, before the function runs', async (t) => {
  let runs = 0;
  t.equal(
    String(await reasonOf(promisifyWith(() => runs++, { callback() {} })())),
    'TypeError [ERR_INVALID_RETURN_VALUE]: The return value of "options.callback" must be the ' +
      'callback to pass. Received undefined',
  );
  t.equal(runs, 0);
});

test("the wrapper has the original's properties", async (t) => {
  t.equal(promisifyWith(attach(answering(), 'extra', 1), { arity: 1, multiArgs: true }).extra, 1);
});

test(
  'calls are unmoved by built-ins that are replaced after load',
  { skip: lacks.mutableBuiltIns },
  async (t) => {
    const original = (succeed, _fail, value) => succeed(value);
    const wrapper = promisifyWith(original, {
      style: 'success-failure',
      position: 0,
      arity: 1,
      context: 1,
      multiArgs: true,
    });
    t.deepEqual(await withBrokenBuiltIns(() => wrapper('v')), ['v']);
  },
);
