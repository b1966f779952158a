import { promisifyAll } from '../../adapters';
import promisify = require('../../implementation');
import { chosen, everything, mostMethods, naming } from '../support/chosen';
import { fixtures, needsClasses } from '../support/class-fixtures';
import { lacks } from '../support/runtime';
import {
  answerOf,
  answering,
  attach,
  echo,
  inherit,
  refuses,
  testsOf,
  thrownBy,
} from '../support/tools';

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
  const view = promisifyAll(new Store(), mostMethods);
  const { double } = view;
  t.deepEqual([await view.get('a'), await double('a'), view.getSync('a')], [1, 2, 1]);
  t.equal(view.get, view.get);
  t.equal(view.getSync, view.getSync);
  t.ok(view instanceof Store);
  t.equal(view.constructor, Store);
});

test('private fields work in methods of every kind', needsClasses, async (t) => {
  const view = promisifyAll(new fixtures.Vault(), mostMethods);
  view.secret = 'new';
  t.deepEqual(
    [await view.read(), view.readSync(), view.size, String(view), Array.from(view)],
    ['new', 'new', 3, 'Vault new', ['new']],
  );
});

test('the target is untouched, and may be frozen or have no prototype', async (t) => {
  const target = Object.create(null);
  target.run = echo;
  const view = promisifyAll(Object.freeze(target), mostMethods);
  t.equal((await view.run()).receiver, target);
  t.deepEqual([Object.keys(target), target.run], [['run'], echo]);
  t.equal(
    await promisifyAll({ run: Object.freeze(answering(null, 'frozen')) }, mostMethods).run(),
    'frozen',
  );
});

test('the twins of inherited methods are in no list, copy or JSON of a view', async (t) => {
  const view = promisifyAll(new Store(), { suffix: 'Async' });
  t.equal(await view.getAsync('a'), 1);
  t.deepEqual(
    [Object.keys(view), Object.keys({ ...view }), JSON.stringify(view)],
    [['items'], ['items'], '{"items":{"a":1}}'],
  );
});

test("the view's keys are the target's", async (t) => {
  const target = new Store();
  const view = promisifyAll(target, mostMethods);
  const inherited = [];
  for (const key in view) {
    inherited.push(key);
  }
  t.deepEqual([Object.keys(view), inherited.sort()], [['items'], ['get', 'getSync', 'items']]);
  t.equal(JSON.stringify(view), JSON.stringify(target));
});

test('data reads and writes go to the target, and a replaced method is followed', async (t) => {
  const target = { count: 1, run: answering(null, 'old') };
  const view = promisifyAll(target, mostMethods);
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
  const view = promisifyAll(target, mostMethods);
  t.equal(receivers.length, 0);
  t.equal((await view.run()).receiver, target);
  t.deepEqual(
    receivers.map((each) => each === target),
    [true],
  );
  t.equal(view.run, view.run);
});

test('a view can be returned from an async function', async (t) => {
  const view = promisifyAll(new Store(), mostMethods);
  t.equal(await (async () => view)(), view);
});

test('with neither suffix nor include it is refused, and the error shows both', async (t) => {
  const unnamed = [undefined, {}, { exclude: ['a'] }, { include: undefined, suffix: undefined }];
  for (const options of unnamed) {
    for (const way of ["{ suffix: 'Async' }", "{ include: ['get'] }"]) {
      refuses(t, () => promisifyAll({ a: echo }, options), 'ERR_MISSING_OPTION', way);
    }
  }
});

test('a method that is not named gives its own result', async (t) => {
  const target = { get: echo, isEqual: (...args) => args.length === 2 && args[0] === args[1] };
  for (const options of [naming('get'), { suffix: 'Async' }]) {
    const view = promisifyAll(target, options);
    t.deepEqual([view.isEqual(1, 2), view.isEqual(1, 1)], [false, true]);
  }
});

test('no ending and no capital keeps a name from being chosen', async (t) => {
  const names = ['read', 'readSync', 'readStream', 'SayHello', 'GET', '_get'];
  t.deepEqual(chosen(names), names);
  t.deepEqual(chosen(names, { exclude: ['read', /^S/], include: [/./] }), [
    'readSync',
    'readStream',
    'GET',
    '_get',
  ]);
  for (const include of [['readSync'], [/Sync/]]) {
    t.deepEqual(chosen(names, { include }), ['readSync']);
  }
  for (const name of names) {
    const view = promisifyAll(attach({}, name, echo), { suffix: 'Async' });
    t.deepEqual((await view[`${name}Async`](1)).args, [1]);
  }
});

test('a name in include that the target lacks is refused, and no getter runs', async (t) => {
  let reads = 0;
  const target = Object.create(Object.defineProperty({}, 'got', { get: () => void reads++ }));
  target.unset = undefined;
  for (const options of [{}, { suffix: 'Async' }, { suffix: 'Async', inPlace: true }]) {
    for (const text of ['names "raed"', 'may be absent, give a RegExp']) {
      const make = () => promisifyAll(target, { ...options, include: ['got', 'raed'] });
      refuses(t, make, 'ERR_INVALID_ARG_VALUE', text);
    }
    t.deepEqual(Object.getOwnPropertyNames(target), ['unset']);
    promisifyAll(target, { ...options, include: ['got', 'unset', /^absent$/] });
  }
  t.equal(reads, 0);
});

test('include picks the only methods, and exclude narrows its RegExps', async (t) => {
  const names = ['a', 'b', 'aSync', 'aLater'];
  t.deepEqual(chosen(names, { include: [/^a/], exclude: [/Sync$/, 'aLater'] }), ['a']);
  t.deepEqual(chosen(names, { include: ['aSync', /^a$/], exclude: ['a', 'aSync'] }), ['aSync']);
  t.deepEqual(chosen(['a'], { include: [] }), []);
  const view = promisifyAll({ a: echo, b: echo }, { suffix: 'Async', exclude: [/^b/] });
  t.deepEqual(Object.keys(view).sort(), ['a', 'aAsync', 'b']);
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
      [chosen(names, { include: [pattern] }), chosen(names, { ...everything, exclude: [pattern] })],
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

test("an emitter's methods and Object.prototype's stay, unless include names them", async (t) => {
  const names = ['Client', 'on', 'emit', 'once', 'removeListener', 'toString', 'toJSON', 'query'];
  t.deepEqual(chosen(names, { include: names }), names);
  t.deepEqual(chosen(names, { include: [/./] }), ['Client', 'query']);
  t.deepEqual(chosen(['on', 'off']), ['on', 'off'], 'a switch is no emitter');
  t.equal(promisifyAll({}, mostMethods).hasOwnProperty, Object.prototype.hasOwnProperty);
  const { hasOwnProperty } = promisifyAll({ a: 1 }, { include: ['hasOwnProperty'], style: 'sync' });
  t.equal(await hasOwnProperty('a'), true);
});

test('a constructor still constructs', async (t) => {
  const target = { Store, store: Store };
  const view = promisifyAll(target, naming());
  t.equal(view.Store, Store);
  t.deepEqual([new view.store() instanceof Store, target.items], [true, undefined]);
});

test('a class stays as it is under any name, and as the target', needsClasses, async (t) => {
  const { Vault, frozenClass, arrowFunction } = fixtures;
  const view = promisifyAll({ vault: Vault, frozenClass, arrowFunction }, mostMethods);
  t.deepEqual(
    [view.vault, view.frozenClass, await view.arrowFunction()],
    [Vault, frozenClass, undefined],
  );
  const VaultView = promisifyAll(Vault, mostMethods);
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
  const view = promisifyAll(request, { include: ['get'], excludeMain: false });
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
    for (const options of [everything, { suffix: 'Async' }, { include: [], arity: 0 }]) {
      const holder = { run: promisifyAll(target, { ...options, excludeMain: false }) };
      t.equal((await holder.run()).receiver, holder);
      t.equal((await holder.run.call(undefined)).receiver, undefined);
    }
    t.equal(
      (await promisifyAll(target, { ...mostMethods, context: 5, excludeMain: false }).call('other'))
        .receiver,
      5,
    );
  }
  const unchanged = promisifyAll(plain, { ...mostMethods, excludeMain: true });
  t.equal((await answerOf((callback) => unchanged.call(6, callback))).args[1].receiver, 6);
});

test('the view of a function needs excludeMain, but twins in place do not', async (t) => {
  const target = attach(answering(), 'get', echo);
  for (const options of [naming('get'), { suffix: 'Async', excludeMain: undefined }]) {
    refuses(t, () => promisifyAll(target, options), 'ERR_MISSING_OPTION', '"excludeMain"');
  }
  t.equal(promisifyAll(target, { suffix: 'Async', inPlace: true }), target);
});

test('a converted method and a twin have only the name and length of the method', async (t) => {
  function get(_key, _callback) {}
  const tagged = attach(
    (_callback) => {},
    promisify.custom,
    attach(async () => {}, 'mock', {}),
  );
  const heir = inherit(
    (_a, _b, _callback) => {},
    attach(() => {}, 'mock', {}),
  );
  for (const method of [attach(get, 'mock', {}), tagged, heir]) {
    const getter = () => Object.defineProperty({}, 'get', { get: () => method });
    const wrappers = [{ get: method }, getter()].reduce(
      (all, target) =>
        all.concat(
          promisifyAll(target, naming('get')).get,
          promisifyAll(target, { suffix: 'Async' }).getAsync,
          promisifyAll(target, { suffix: 'Async', inPlace: true }).getAsync,
        ),
      [],
    );
    for (const wrapper of wrappers) {
      t.deepEqual(['mock' in wrapper, promisify(wrapper) === wrapper], [false, true]);
      if (!lacks.functionNames) {
        t.deepEqual([wrapper.name, wrapper.length], [method.name, method.length]);
      }
    }
  }
});

test(
  'a method with no name or length of its own gives its wrapper none',
  { skip: lacks.functionNames },
  async (t) => {
    const get = (_callback) => {};
    delete get.name;
    delete get.length;
    const view = promisifyAll({ get }, naming('get'));
    t.deepEqual([view.get.name, view.get.length], ['', 0]);
  },
);

test('excludeMain leaves the call itself as it is', async (t) => {
  const view = promisifyAll(
    attach((...args) => args, 'get', answering(null, 'got')),
    { ...mostMethods, excludeMain: true },
  );
  t.deepEqual([view(1, 2), await view.get()], [[1, 2], 'got']);
  t.ok(new (promisifyAll(Store, { ...mostMethods, excludeMain: true }))() instanceof Store);
});

test("a function's custom form serves its view, and is not changed", async (t) => {
  const form = () => Promise.resolve('form');
  const view = promisifyAll(
    attach(
      attach(() => {}, promisify.custom, form),
      'get',
      echo,
    ),
    { include: ['get'], excludeMain: false },
  );
  t.deepEqual([await view(), form.get], ['form', undefined]);
});

test('suffix keeps each method and adds its twin', async (t) => {
  const view = promisifyAll(new Store(), { suffix: 'Async' });
  t.equal(await view.getAsync('a'), 1);
  t.deepEqual((await answerOf((callback) => view.double('a', callback))).args, [null, 2]);
  t.deepEqual(['getSyncAsync' in view, 'itemsAsync' in view], [true, false]);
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
  // A Proxy lists the twins of own methods alone.
  const inheritedTwins = lacks.proxy ? ['getAsync', 'getSyncAsync'] : [];
  // `double` is hidden, as the methods of a class are.
  t.deepEqual(keysIn(new Store()), ['get', 'getSync', 'items'].concat(inheritedTwins).sort());
  t.deepEqual(keysIn(Store.prototype), ['get', 'getAsync', 'getSync', 'getSyncAsync']);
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
  const [result] = await promisifyAll(
    { run: echo },
    { ...mostMethods, multiArgs: true, arity: 1, context: 5 },
  ).run(1, 2);
  t.deepEqual(result, { receiver: 5, args: [1] });
});

test('context is the receiver of each method and twin, even if it is falsy or an array', async (t) => {
  for (const context of [null, 0, '', false, ['item']]) {
    t.equal(
      (await promisifyAll({ run: echo }, { ...mostMethods, context }).run()).receiver,
      context,
    );
    const suffixed = promisifyAll({ run: echo }, { context, suffix: 'Async' });
    t.equal((await suffixed.runAsync()).receiver, context);
  }
});

test('a write to a frozen target fails as it would there', async (t) => {
  const view = promisifyAll(Object.freeze({ count: 1 }), mostMethods);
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
