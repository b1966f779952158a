import { promisifyAll } from '../../adapters';
import promisify = require('../../implementation');
import { chosen } from '../support/chosen';
import { fixtures, needsClasses } from '../support/class-fixtures';
import { lacks } from '../support/runtime';
import { answerOf, answering, attach, echo, refuses, testsOf, thrownBy } from '../support/tools';

const test = testsOf('promisifyAll');

function Store() {
  this.items = { a: 1 };
}
Store.prototype.get = function (key, callback) {
  callback(null, this.items[key]);
};
Store.prototype.getSync = function (key) {
  let found;
  this.get(key, (error, value) => {
    found = value;
  });
  return found;
};
Object.defineProperty(Store.prototype, 'double', {
  value(key, callback) {
    this.get(key, (error, value) => callback(error, value * 2));
  },
});

test('inherited and hidden methods run on the target, and may call each other or be detached', async (t) => {
  const view = promisifyAll(new Store());
  const { double } = view;
  t.deepEqual([await view.get('a'), await double('a'), view.getSync('a')], [1, 2, 1]);
  t.equal(view.get, view.get);
  t.equal(view.getSync, view.getSync);
  t.ok(view instanceof Store);
  t.equal(view.constructor, Store);
});

test('private fields work in methods of every kind', needsClasses, async (t) => {
  const view = promisifyAll(new fixtures.Vault());
  view.secret = 'new';
  t.deepEqual(
    [await view.read(), view.readSync(), view.size, String(view), Array.from(view)],
    ['new', 'new', 3, 'Vault new', ['new']],
  );
});

test('the target is untouched, and may be frozen or have no prototype', async (t) => {
  const target = Object.create(null);
  target.run = echo;
  const view = promisifyAll(Object.freeze(target));
  t.equal((await view.run()).receiver, target);
  t.deepEqual([Object.keys(target), target.run], [['run'], echo]);
  t.equal(await promisifyAll({ run: Object.freeze(answering(null, 'frozen')) }).run(), 'frozen');
});

test("the view's keys are the target's", async (t) => {
  const target = new Store();
  const view = promisifyAll(target);
  const inherited = [];
  for (const key in view) {
    inherited.push(key);
  }
  t.deepEqual([Object.keys(view), inherited.sort()], [['items'], ['get', 'getSync', 'items']]);
  t.equal(JSON.stringify(view), JSON.stringify(target));
});

test('data reads and writes go to the target, and a replaced method is followed', async (t) => {
  const target = { count: 1, run: answering(null, 'old') };
  const view = promisifyAll(target);
  target.count++;
  view.count++;
  t.deepEqual([view.count, target.count, await view.run()], [3, 3, 'old']);
  target.run = answering(null, 'new');
  target.added = 'later';
  t.deepEqual([await view.run(), view.added], ['new', 'later']);
});

test('a getter runs only when read, and a method that it returns is promisified', async (t) => {
  const receivers = [];
  const target = Object.defineProperty({}, 'run', {
    get() {
      receivers.push(this);
      return echo;
    },
  });
  const view = promisifyAll(target);
  t.equal(receivers.length, 0);
  t.equal((await view.run()).receiver, target);
  t.deepEqual(
    receivers.map((each) => each === target),
    [true],
  );
  t.equal(view.run, view.run);
});

test('a view can be returned from an async function', async (t) => {
  const view = promisifyAll(new Store());
  t.equal(await (async () => view)(), view);
});

test('names that end in Sync are passed over, and in Stream unless exclude is given', async (t) => {
  const names = ['read', 'readSync', 'readStream', 'syncAll'];
  t.deepEqual(chosen(names), ['read', 'syncAll']);
  const within = ['describeStreamSummary', 'getSyncState', 'listStreams'];
  t.deepEqual(chosen(within), within);
  t.deepEqual(chosen(names, { exclude: [] }), ['read', 'readStream', 'syncAll']);
  t.deepEqual(chosen(names, { exclude: ['read', /All$/] }), ['readStream']);
  for (const include of [['readSync'], [/Sync/]]) {
    t.deepEqual(chosen(names, { include }), ['readSync']);
  }
  t.notOk('readSyncAsync' in promisifyAll({ readSync: echo }, { exclude: [], suffix: 'Async' }));
});

test('include picks the only methods to promisify, and beats exclude', async (t) => {
  t.deepEqual(chosen(['a', 'b', 'aSync'], { include: ['aSync', /^a$/], exclude: ['a'] }), [
    'a',
    'aSync',
  ]);
  t.deepEqual(chosen(['a'], { include: [] }), []);
});

test('a RegExp keeps its flags, in include and in exclude', async (t) => {
  const names = ['getUser', 'first\nsecond', 'set'];
  const cases = [
    [/^GETUSER$/i, ['getUser']],
    [/^GETUSER$/, []],
    [/^second$/m, ['first\nsecond']],
    [/^second$/, []],
  ];
  if ('dotAll' in RegExp.prototype) {
    cases.push(
      [new RegExp('first.second', 's'), ['first\nsecond']],
      [new RegExp('^\\u{73}et$', 'u'), ['set']],
      [new RegExp('se', 'y'), ['set']],
    );
  }
  for (const [pattern, matched] of cases) {
    const others = names.filter((name) => matched.indexOf(name) < 0);
    t.deepEqual(
      [chosen(names, { include: [pattern] }), chosen(names, { exclude: [pattern] })],
      [matched, others],
      String(pattern),
    );
  }
});

test('a /g RegExp matches every time, and is left as it was', async (t) => {
  const pattern = /^get/g;
  pattern.lastIndex = 2;
  t.deepEqual(chosen(['getA', 'getB', 'getC', 'set'], { include: [pattern] }), [
    'getA',
    'getB',
    'getC',
  ]);
  t.equal(pattern.lastIndex, 2);
});

test("capitalised names, an emitter's methods and Object.prototype's stay, unless include names them", async (t) => {
  const names = ['Client', 'on', 'emit', 'once', 'removeListener', 'toString', 'toJSON', 'query'];
  t.deepEqual(chosen(names), ['query']);
  t.deepEqual(chosen(names, { include: names }), names);
  t.deepEqual(chosen(names, { include: [/./] }), ['Client', 'query']);
  t.deepEqual(chosen(['on', 'off']), ['on', 'off'], 'a switch is no emitter');
  t.equal(promisifyAll({}).hasOwnProperty, Object.prototype.hasOwnProperty);
  const { hasOwnProperty } = promisifyAll({ a: 1 }, { include: ['hasOwnProperty'], style: 'sync' });
  t.equal(await hasOwnProperty('a'), true);
});

test('a constructor still constructs', async (t) => {
  const target = { Store, store: Store };
  const view = promisifyAll(target, { exclude: ['store'] });
  t.equal(view.Store, Store);
  t.deepEqual([new view.store() instanceof Store, target.items], [true, undefined]);
});

test('a class stays as it is under any name, and as the target', needsClasses, async (t) => {
  const { Vault, frozenClass, arrowFunction } = fixtures;
  const view = promisifyAll({ vault: Vault, frozenClass, arrowFunction });
  t.deepEqual(
    [view.vault, view.frozenClass, await view.arrowFunction()],
    [Vault, frozenClass, undefined],
  );
  const VaultView = promisifyAll(Vault);
  t.deepEqual(
    [
      new VaultView() instanceof Vault,
      (await VaultView.open()) instanceof VaultView,
      VaultView.name,
    ],
    [true, true, 'Vault'],
  );
});

test('a function that has methods is promisified with them', async (t) => {
  const request = attach((url, callback) => callback(null, `main ${url}`), 'get', echo);
  const view = promisifyAll(request);
  t.deepEqual([await view('a'), await view.call(null, 'b')], ['main a', 'main b']);
  t.deepEqual(await view.get('c'), { receiver: request, args: ['c'] });
  t.equal(promisify(view), view);
});

test("the view of a function runs it on the call's this, unless context is given", async (t) => {
  const plain = function (...args) {
    echo.apply(this, args);
  };
  const tagged = attach(() => {}, promisify.custom, promisify(echo));
  for (const target of [plain, tagged]) {
    for (const options of [undefined, { suffix: 'Async' }, { arity: 0 }]) {
      const holder = { run: promisifyAll(target, options) };
      t.equal((await holder.run()).receiver, holder);
      t.equal((await holder.run.call(undefined)).receiver, undefined);
    }
    t.equal((await promisifyAll(target, { context: 5 }).call('other')).receiver, 5);
  }
  const unchanged = promisifyAll(plain, { excludeMain: true });
  t.equal((await answerOf((callback) => unchanged.call(6, callback))).args[1].receiver, 6);
});

test('excludeMain leaves the call itself as it is', async (t) => {
  const view = promisifyAll(
    attach((...args) => args, 'get', answering(null, 'got')),
    { excludeMain: true },
  );
  t.deepEqual([view(1, 2), await view.get()], [[1, 2], 'got']);
  t.ok(new (promisifyAll(Store, { excludeMain: true }))() instanceof Store);
});

test("a function's custom form serves its view, and is not changed", async (t) => {
  const form = () => Promise.resolve('form');
  const view = promisifyAll(
    attach(
      attach(() => {}, promisify.custom, form),
      'get',
      echo,
    ),
  );
  t.deepEqual([await view(), form.get], ['form', undefined]);
});

test('suffix keeps each method and adds its twin', async (t) => {
  const view = promisifyAll(new Store(), { suffix: 'Async' });
  t.equal(await view.getAsync('a'), 1);
  t.deepEqual((await answerOf((callback) => view.double('a', callback))).args, [null, 2]);
  t.deepEqual(['getSyncAsync' in view, 'itemsAsync' in view], [false, false]);
  t.deepEqual(['getAsync' in view, 'get' in view, 'items' in view], [true, true, true]);
});

test('a twin is enumerable only if its method is', async (t) => {
  const keysIn = (target) => {
    const keys = [];
    for (const key in promisifyAll(target, { suffix: 'Async' })) {
      keys.push(key);
    }
    return keys.sort();
  };
  // `double` is hidden, as the methods of a class are.
  t.deepEqual(keysIn(new Store()), ['get', 'getAsync', 'getSync', 'items']);
  t.deepEqual(keysIn(Store.prototype), ['get', 'getAsync', 'getSync']);
});

test("a class's twins are hidden on a view, as its methods are", needsClasses, async (t) => {
  const view = promisifyAll(new fixtures.Vault(), { suffix: 'Async' });
  t.equal(await view.readAsync(), 'kept');
  for (const key in view) {
    t.fail(`${key} is enumerable`);
  }
  t.deepEqual(Object.keys(promisifyAll(fixtures.Vault, { suffix: 'Async' })), []);
});

test('suffix serves getters without running them', async (t) => {
  const target = Object.defineProperties(
    { takenAsync: 'own' },
    {
      run: { get: () => echo, enumerable: true },
      data: { get: () => 1 },
      taken: {
        get: () => {
          throw new Error('ran');
        },
      },
    },
  );
  const view = promisifyAll(target, { suffix: 'Async' });
  t.deepEqual(
    [(await view.runAsync(1)).args, view.dataAsync, view.takenAsync],
    [[1], undefined, 'own'],
  );
  t.deepEqual(Object.keys(view).sort(), ['run', 'takenAsync']);
});

test('a suffix that would hide a property is refused', async (t) => {
  const target = { get: echo, getAsync: 1 };
  refuses(
    t,
    () => promisifyAll(target, { suffix: 'Async' }),
    'ERR_INVALID_ARG_VALUE',
    '"getAsync" exists',
  );
  t.equal(promisifyAll(target, { suffix: 'Async', exclude: ['get'] }).getAsync, 1);
});

test("promisifyWith's options apply to every method", async (t) => {
  const [result] = await promisifyAll({ run: echo }, { multiArgs: true, arity: 1, context: 5 }).run(
    1,
    2,
  );
  t.deepEqual(result, { receiver: 5, args: [1] });
});

test('context is the receiver of each method and twin, even if it is falsy or an array', async (t) => {
  for (const context of [null, 0, '', false, ['item']]) {
    t.equal((await promisifyAll({ run: echo }, { context }).run()).receiver, context);
    const suffixed = promisifyAll({ run: echo }, { context, suffix: 'Async' });
    t.equal((await suffixed.runAsync()).receiver, context);
  }
});

test('a write to a frozen target fails as it would there', async (t) => {
  const view = promisifyAll(Object.freeze({ count: 1 }));
  t.ok(
    thrownBy(() => {
      view.count = 2;
    }) instanceof TypeError,
  );
});

test('a method under a symbol is not promisified', { skip: lacks.symbols }, async (t) => {
  const key = Symbol('key');
  t.equal(
    promisifyAll(
      attach({}, key, () => 'plain'),
      { include: [/./] },
    )[key](),
    'plain',
  );
});
