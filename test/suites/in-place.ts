import { promisifyAll } from '../../adapters';
import promisify = require('../../implementation');
import { fixtures, needsClasses } from '../support/class-fixtures';
import { lacks } from '../support/runtime';
import { answering, attach, echo, refuses, testsOf } from '../support/tools';

const test = testsOf('promisifyAll in place');
const options = { suffix: 'Async', inPlace: true };
const picture = (object) =>
  Object.getOwnPropertyNames(object)
    .sort()
    .map((key) => [key, Object.getOwnPropertyDescriptor(object, key)]);

test('adds hidden twins to the target, and returns it', async (t) => {
  const target = { get: echo, getSync() {}, Get() {}, size: 1 };
  t.equal(promisifyAll(target, options), target);
  t.deepEqual(Object.getOwnPropertyNames(target).sort(), [
    'Get',
    'GetAsync',
    'get',
    'getAsync',
    'getSync',
    'getSyncAsync',
    'size',
  ]);
  t.deepEqual(
    [Object.keys(target).length, target.get, (await target.getAsync(1)).args],
    [4, echo, [1]],
  );
  t.equal(promisify(target.getAsync), target.getAsync);
});

test("a prototype serves its instances, on the call's this", async (t) => {
  const prototype = Object.create({ inherited: echo });
  prototype.get = echo;
  const [before, after] = [
    Object.create(prototype),
    Object.create(promisifyAll(prototype, options)),
  ];
  t.equal((await before.getAsync()).receiver, before);
  t.equal((await after.inheritedAsync()).receiver, after);
  t.equal((await before.getAsync.call(5)).receiver, 5);
  t.equal((await promisifyAll({ get: echo }, { ...options, context: 6 }).getAsync()).receiver, 6);
});

test('private fields work, and a class gets no twin', needsClasses, async (t) => {
  const vault = promisifyAll(attach(new fixtures.Vault(), 'type', fixtures.Vault), options);
  t.deepEqual([await vault.readAsync(), 'typeAsync' in vault], ['kept', false]);
});

test("a twin follows an override or a stub, but not a stranger's method", async (t) => {
  const prototype = promisifyAll({ get: answering(null, 'base') }, options);
  const child = attach(Object.create(prototype), 'get', answering(null, 'override'));
  const stranger = { get: answering(null, 'stranger'), getAsync: prototype.getAsync };
  t.deepEqual(
    [await child.getAsync(), await prototype.getAsync(), await stranger.getAsync()],
    ['override', 'base', 'base'],
  );
  t.deepEqual(Object.getOwnPropertyNames(promisifyAll(child, options)), ['get']);
  child.getAsync = 'stub';
  t.equal(child.getAsync, 'stub');
});

test('a getter runs only when its twin is read, on the instance', async (t) => {
  const receivers = [];
  const prototype = promisifyAll(
    Object.defineProperty({}, 'run', {
      get() {
        receivers.push(this);
        return echo;
      },
    }),
    options,
  );
  const instance = Object.create(prototype);
  t.equal(receivers.length, 0);
  t.deepEqual(
    [(await instance.runAsync()).receiver === instance, receivers[0] === instance],
    [true, true],
  );
});

test("a getter's twin is there only for a method, and can be stubbed", async (t) => {
  const target = promisifyAll(Object.defineProperty({}, 'size', { get: () => 1 }), options);
  t.equal(target.sizeAsync, undefined);
  target.sizeAsync = 'stub';
  t.deepEqual([target.sizeAsync, Object.keys(target)], ['stub', []]);
});

test('include reaches a method that the target does not list', { skip: lacks.proxy }, async (t) => {
  const client = new Proxy(
    {},
    {
      get: (own, key, receiver) =>
        key === 'ping' ? answering(null, 'pong') : Reflect.get(own, key, receiver),
    },
  );
  const before = picture(promisifyAll(client, { ...options, include: ['ping'] }));
  t.equal(await client.pingAsync(), 'pong');
  t.deepEqual(picture(promisifyAll(client, { ...options, include: ['ping'] })), before);
});

test('forms and the other options apply', async (t) => {
  const target = {
    get: attach(answering(), promisify.custom, () => Promise.resolve('form')),
    GET: answering(null, 1, 2),
  };
  promisifyAll(target, { ...options, include: ['GET'], multiArgs: true });
  promisifyAll(target, options);
  t.deepEqual([await target.getAsync(), await target.GETAsync()], ['form', [1, 2]]);
  const main = attach(answering(), 'get', echo);
  t.deepEqual(
    [promisifyAll(main, options) === main, typeof main.getAsync, 'callAsync' in main],
    [true, 'function', false],
  );
});

test('a second run changes nothing, and a view shows the twins as they are', async (t) => {
  const target = promisifyAll(
    Object.defineProperty({ get: echo }, 'run', { get: () => echo }),
    options,
  );
  const before = picture(target);
  t.deepEqual(picture(promisifyAll(target, { ...options, multiArgs: true })), before);
  t.equal(promisifyAll(Object.freeze(target), options), target);
  t.equal((await promisifyAll(target, { suffix: 'Async' }).getAsync()).receiver, target);
});

test('a second run adds what a new include or suffix asks for', async (t) => {
  const target = promisifyAll({ get: echo, getSync: echo }, { ...options, include: ['get'] });
  const first = target.getAsync;
  promisifyAll(target, { ...options, include: ['get', 'getSync'] });
  promisifyAll(target, { ...options, suffix: 'Later' });
  t.equal(target.getAsync, first);
  t.deepEqual(Object.getOwnPropertyNames(target).sort(), [
    'get',
    'getAsync',
    'getLater',
    'getSync',
    'getSyncAsync',
    'getSyncLater',
  ]);
});

test('a refusal changes nothing', async (t) => {
  const cases = [
    [{ first: echo, get: echo, getAsync: 1 }, 'ERR_INVALID_ARG_VALUE', '"getAsync" exists'],
    [
      { first: echo, get: attach(answering(), promisify.custom, 1) },
      'ERR_INVALID_ARG_TYPE',
      '"util.promisify.custom" property',
    ],
    [
      Object.preventExtensions({ first: echo }),
      'ERR_INVALID_ARG_VALUE',
      'must be extensible, for option "inPlace"',
    ],
  ];
  for (const [target, code, text] of cases) {
    const before = picture(target);
    refuses(t, () => promisifyAll(target, options), code, text);
    t.deepEqual(picture(target), before);
  }
});

/** A copy of each own property, as graceful-fs makes of `fs`. */
function cloneOf(object) {
  const clone = {};
  picture(object).forEach(([key, descriptor]) => Object.defineProperty(clone, key, descriptor));
  return clone;
}

test('a run on a clone gives it twins of its own', async (t) => {
  const raw = Object.defineProperty({ read: answering(null, 'raw') }, 'got', {
    get() {
      return this.read;
    },
    configurable: true,
  });
  promisifyAll(raw, options);
  const clone = attach(cloneOf(raw), 'read', answering(null, 'patched'));
  const heir = promisifyAll(Object.create(clone), options);
  const before = picture(promisifyAll(clone, options));
  t.deepEqual(
    await Promise.all([clone.readAsync(), clone.gotAsync(), heir.readAsync(), raw.readAsync()]),
    ['patched', 'patched', 'patched', 'raw'],
  );
  t.deepEqual(picture(promisifyAll(clone, options)), before);
});

test('a frozen clone keeps the twins that it copied', async (t) => {
  const clone = Object.freeze(cloneOf(promisifyAll({ read: echo }, options)));
  const before = picture(clone);
  t.deepEqual(picture(promisifyAll(clone, options)), before);
});
