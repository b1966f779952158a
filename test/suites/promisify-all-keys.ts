// A view follows its target's keys, where the engine has Proxy.
import { promisifyAll } from '../../adapters';
import promisify = require('../../implementation');
import { everything, mostMethods, naming } from '../support/chosen';
import { fixtures, needsClasses } from '../support/class-fixtures';
import { lacks } from '../support/runtime';
import { answering, attach, echo, testsOf, thrownBy, withInherited } from '../support/tools';

const testOfAll = testsOf('promisifyAll');
const test = (name, check) => testOfAll(name, { skip: lacks.proxy }, check);
const testOfDefining = (name, check) =>
  testOfAll(name, { skip: lacks.proxy || lacks.partialDescriptors }, check);
const suffix = 'Async';
const describe = Object.getOwnPropertyDescriptor;

test('a new key and a delete reach the target', async (t) => {
  const target = { token: 't', save: echo };
  const view = promisifyAll(target, mostMethods);
  view.user = 'a';
  delete view.token;
  t.deepEqual((await view.save()).receiver, { save: echo, user: 'a' });
  t.deepEqual(
    [Object.keys(view), 'token' in view, 'user' in view],
    [['save', 'user'], false, true],
  );
  delete view.save;
  t.deepEqual([target.save, view.save], [undefined, undefined]);
});

test('data is described as data, and an accessor as one that leads to the target', async (t) => {
  const target = {
    port: 8080,
    get isTarget() {
      return this === target;
    },
  };
  const view = promisifyAll(target, mostMethods);
  t.deepEqual(describe(view, 'port'), describe(target, 'port'));
  t.equal(describe(view, 'isTarget').get(), true);
  t.equal(describe(promisifyAll(Object.freeze({ port: 1 }), mostMethods), 'port').writable, false);
  t.equal(describe(view, 'missing'), undefined);
  const frozen = promisifyAll(Object.freeze({ read: echo }), mostMethods);
  t.deepEqual(describe(frozen, 'read'), {
    value: frozen.read,
    writable: true,
    enumerable: true,
    configurable: true,
  });
});

testOfDefining('a definition of data reaches the target', async (t) => {
  const target = { old: 1, run: echo };
  const view = promisifyAll(target, mostMethods);
  Object.defineProperty(view, 'old', { value: 2 });
  Object.defineProperty(view, 'hidden', { value: 3 });
  Object.defineProperty(view, 'run', { enumerable: false });
  t.deepEqual([Object.keys(target), target.old, target.hidden], [['old'], 2, 3]);
  t.equal(Reflect.defineProperty(view, 'hidden', { value: 4 }), false);
  Object.defineProperty(view, 'hidden', describe(view, 'hidden'));
  t.deepEqual([view.hidden, (await view.run()).receiver], [3, target]);
});

testOfDefining(
  'so does one that is not configurable, and the view goes on following it',
  async (t) => {
    const target = {
      run: echo,
      get got() {
        return this.id;
      },
    };
    const view = promisifyAll(target, mostMethods);
    Object.defineProperty(view, 'id', { value: 1, writable: true, configurable: false });
    t.equal(Reflect.defineProperty(view, 'id', { get: () => 'stub' }), false);
    target.id++;
    view.id++;
    t.deepEqual([target.id, view.id, describe(view, 'id')], [3, 3, describe(target, 'id')]);
    Object.defineProperty(view, 'id', { value: 4, writable: false });
    Object.defineProperty(view, 'got', { configurable: false });
    Object.defineProperty(view, 'run', { configurable: false });
    t.deepEqual([view.id, view.got, describe(target, 'id').writable], [4, 4, false]);
    t.deepEqual([(await view.run()).receiver, Reflect.deleteProperty(view, 'id')], [target, false]);
  },
);

test('a method that the target gains is converted, by the options of the view', async (t) => {
  const prototype = {};
  const target = attach(Object.create(prototype), 'wasData', null);
  const view = promisifyAll(target, { ...everything, multiArgs: true, exclude: ['plain'] });
  target.late = target.wasData = prototype.inherited = answering(null, 1, 2);
  target.plain = function () {
    return this;
  };
  for (const name of ['late', 'wasData', 'inherited']) {
    t.deepEqual([await view[name](), view[name] === view[name]], [[1, 2], true], name);
  }
  t.equal(view.plain(), target);

  target.late = answering(null, 3);
  t.deepEqual(await view.late(), [3]);
});

test('with a suffix, a twin comes and goes with its method', async (t) => {
  const prototype = {};
  const target = Object.assign(Object.create(prototype), { first: echo, takenAsync: 1 });
  const view = promisifyAll(target, { suffix, exclude: [/Sync$/] });
  target.late = target.taken = target.lateSync = prototype.inherited = answering(null, 'late');
  Object.defineProperty(target, 'got', { get: () => target.late });
  t.deepEqual(await Promise.all([view.lateAsync(), view.inheritedAsync(), view.gotAsync()]), [
    'late',
    'late',
    'late',
  ]);
  t.deepEqual(
    [view.lateAsync === view.lateAsync, view.takenAsync, view.lateSyncAsync, view.noneAsync],
    [true, 1, undefined, undefined],
  );
  delete view.firstAsync;
  t.deepEqual(
    Object.keys(view).filter((name) => /Async$/.test(name)),
    ['takenAsync', 'firstAsync', 'lateAsync'],
  );
  delete view.first;
  delete target.late;
  t.deepEqual(['firstAsync' in view, 'lateAsync' in view], [false, false]);
});

test('a handler reaches the target, and a helper under a new key runs as written', async (t) => {
  const target = { onData: null, get: answering(null, 'old') };
  const view = promisifyAll(target, mostMethods);
  function helper() {
    return this.get().then((value) => `${value}!`);
  }
  view.onData = view.onEnd = echo;
  target.get = answering(null, 'new');
  view.helper = () => {};
  view.helper = helper;
  Object.defineProperty(view, 'defined', { value: helper });
  t.deepEqual([target.onData, target.onEnd, target.helper], [echo, echo, helper]);
  t.deepEqual([await view.helper(), await view.defined()], ['new!', 'new!']);
  target.helper = answering(null, 'method');
  t.equal(await view.helper(), 'method');
});

testOfAll(
  "a helper may take the name of one of the language's methods",
  { skip: lacks.proxy || lacks.mutableBuiltIns },
  async (t) => {
    const target = {};
    const view = promisifyAll(target, mostMethods);
    view.toString = echo;
    t.deepEqual([target.toString, view.toString], [echo, echo]);
  },
);

test('a frozen view refuses a new key and a stub', async (t) => {
  const target = Object.assign(Object.create({ inherited: echo }), { run: echo });
  for (const close of [Object.freeze, Object.seal, Object.preventExtensions]) {
    const view = close(promisifyAll(target, naming('run')));
    target.late = 1;
    t.deepEqual(
      [
        Reflect.set(view, 'added', 1),
        Reflect.set(view, 'run', answering()),
        Reflect.deleteProperty(view, 'run'),
        Reflect.defineProperty(view, 'run', { value: echo }),
        Reflect.defineProperty(view, 'inherited', { value: echo }),
        describe(view, 'late'),
        Object.keys(view),
      ],
      [false, false, false, false, false, undefined, ['run']],
    );
    delete target.late;
  }
});

test("a write to a frozen view's own key brings it back to the target", async (t) => {
  const target = { count: 1 };
  const view = Object.freeze(promisifyAll(target, mostMethods));
  delete target.count;
  view.count = 2;
  t.deepEqual(target, { count: 2 });
});

test('each of many twins stays itself, and gives way to a property of its name', async (t) => {
  const target = {};
  const view = promisifyAll(target, { suffix });
  const twins = [];
  for (let id = 0; id < 2500; id++) {
    target[id] = answering(null, id);
    twins.push(view[`${id}Async`]);
  }
  t.ok(twins.every((twin, id) => twin === view[`${id}Async`]));
  t.deepEqual([await view['0Async'](), await view['2499Async']()], [0, 2499]);
  target['0Async'] = 'own';
  t.equal(view['0Async'], 'own');
});

test('a twin is listed where its method is', async (t) => {
  const target = attach(Object.create({ hidden: echo, inherited: echo }), 'own', echo);
  const view = promisifyAll(target, { suffix });
  t.deepEqual(Reflect.ownKeys(view), ['own', 'ownAsync']);
  attach(target, 'hidden', echo);
  t.deepEqual(Reflect.ownKeys(view), ['own', 'hidden', 'ownAsync', 'hiddenAsync']);
  t.ok('hiddenAsync' in view);
});

test("a function view's form and prototype are its own", async (t) => {
  const form = () => Promise.resolve('form');
  const target = attach(answering(), promisify.custom, form);
  const [view, unchanged] = [false, true].map((excludeMain) =>
    promisifyAll(target, { suffix, excludeMain }),
  );
  t.deepEqual([view[promisify.custom], unchanged[promisify.custom]], [view, form]);
  Object.defineProperty(view, promisify.custom, { value: echo });
  delete unchanged[promisify.custom];
  Reflect.set(unchanged, promisify.custom, echo);
  view.prototype = null;
  t.deepEqual(
    [target[promisify.custom], !!target.prototype, view[promisify.custom], view.prototype],
    [form, true, echo, null],
  );
  t.equal(Reflect.ownKeys(view).filter((key) => key === 'prototype').length, 1);
});

test('a method that a Proxy makes at each read is converted, followed and written back', async (t) => {
  const methods = { ping: answering(null, 'old') };
  const view = promisifyAll(
    new Proxy(
      {},
      {
        get: (_, key) => methods[key] && methods[key].bind(null),
        set: (_, key, value) => Reflect.set(methods, key, value),
      },
    ),
    { suffix },
  );
  const saved = view.ping;
  view.ping = answering(null, 'new');
  t.deepEqual([await view.pingAsync(), view.ping === saved], ['new', true]);
  view.ping = saved;
  t.equal(await view.pingAsync(), 'old');
});

test("a Proxy's emitter methods stay, though it lists none", async (t) => {
  const view = promisifyAll(new Proxy({}, { get: () => () => 'plain' }), mostMethods);
  t.equal(view.on(), 'plain');
});

testOfAll(
  'a view describes its members while descriptors are polluted',
  { skip: lacks.proxy || lacks.mutableBuiltIns },
  async (t) => {
    const view = promisifyAll(attach(Object.create({ inherited: echo }), 'port', 1), mostMethods);
    const values = withInherited('get', () => [
      describe(view, 'port').value,
      describe(view, 'inherited').value,
    ]);
    t.deepEqual(values, [1, view.inherited]);
  },
);

testOfAll(
  'a read-only stub refuses an assignment while descriptors are polluted',
  { skip: lacks.proxy || lacks.partialDescriptors || lacks.mutableBuiltIns },
  async (t) => {
    const view = promisifyAll({ run: echo }, naming('run'));
    Object.defineProperty(view, 'run', { value: 'stub', writable: false });
    t.deepEqual(
      [withInherited('set', () => Reflect.set(view, 'run', 1)), view.run],
      [false, 'stub'],
    );
  },
);

testOfAll('a frozen view works, and leaves its target open', async (t) => {
  for (const options of [everything, { suffix }]) {
    const name = options.suffix ? 'runAsync' : 'run';
    const target = { count: 1, run: answering(null, 'old') };
    const view = Object.freeze(promisifyAll(target, options));
    view.count++;
    target.count++;
    t.deepEqual([Object.isFrozen(view), view.count, await view[name]()], [true, 3, 'old']);
    target.run = answering(null, 'new');
    t.deepEqual([await view[name](), Object.isExtensible(target)], ['new', true]);
    t.ok(thrownBy(() => attach(view, 'added', 1)) instanceof TypeError);
  }
});

testOfAll('a frozen view refuses a stub with an error, on every engine', async (t) => {
  const target = { run: echo };
  const view = Object.freeze(promisifyAll(target, naming('run')));
  t.ok(thrownBy(() => (view.run = answering())) instanceof TypeError);
  t.ok(thrownBy(() => describe(view, 'run').set.call(view, answering())) instanceof TypeError);
  t.equal((await view.run()).receiver, target);
});

testOfDefining('the view of a function can be frozen', async (t) => {
  const target = attach(answering(null, 'main'), 'get', echo);
  const view = Object.freeze(promisifyAll(target, { suffix, excludeMain: false }));
  t.deepEqual(
    [await view(), (await view.getAsync()).receiver, view[promisify.custom], view.prototype],
    ['main', target, view, target.prototype],
  );
  t.deepEqual([Object.isFrozen(view), Reflect.set(view, 'prototype', {})], [true, false]);
});

testOfAll('a function that a view shows gives its source', async (t) => {
  function readSync() {}
  const own = attach(
    function () {},
    'toString',
    () => 'own',
  );
  const view = promisifyAll({ readSync, ownSync: own }, mostMethods);
  t.equal(String(promisifyAll(readSync, { suffix, excludeMain: false })), String(readSync));
  t.deepEqual([/^function/.test(String(view.readSync)), String(view.ownSync)], [true, 'own']);
});

testOfAll("a kept function's subclass gives its own source", needsClasses, async (t) => {
  const view = promisifyAll(
    {
      Base: fixtures.nameless(),
      bareSync: Object.setPrototypeOf(fixtures.nameless(), null),
    },
    mostMethods,
  );
  t.ok(/^class/.test(String(fixtures.subclassOf(view.Base))));
  t.deepEqual(
    [view.Base.toString === view.Base.toString, view.bareSync.toString],
    [true, undefined],
  );
});

testOfAll('the view of a class leaves new.target as the class', needsClasses, async (t) => {
  const Class = fixtures.subclassOf(fixtures.nameless());
  const View = promisifyAll(Class, mostMethods);
  const Subclass = fixtures.subclassOf(View);
  t.deepEqual([new View().madeBy === Class, new Subclass().madeBy === Subclass], [true, true]);
});
