// promisifyAll under a user's tests: methods and twins that are replaced, and put back.
import { promisifyAll } from '../../adapters';
import callbackify = require('../../callbackify');
import promisify = require('../../implementation');
import { everything, naming } from '../support/chosen';
import { fixtures, needsClasses } from '../support/class-fixtures';
import { lacks } from '../support/runtime';
import { answerOf, answering, attach, echo, refuses, testsOf } from '../support/tools';

const test = testsOf('promisifyAll');
const suffix = 'Async';

test('writing back what was read leaves the target as it was', async (t) => {
  for (const options of [naming(), { suffix }, { ...everything, exclude: ['read'] }]) {
    const prototype = { read: echo };
    for (const target of [{ read: echo }, Object.create(prototype)]) {
      const keys = Object.getOwnPropertyNames(target);
      const view = promisifyAll(target, options);
      const saved = view.read;
      const fake = answering(null, 'fake');
      view.read = fake;
      const savedFake = view.read;
      view.read = answering();
      view.read = savedFake;
      t.equal(target.read, fake);
      view.read = saved;
      t.deepEqual(
        [target.read === echo, view.read === saved, Object.getOwnPropertyNames(target)],
        [true, true, keys],
      );
    }
  }
});

test('so does writing back an inherited constructor, or a method of the language', async (t) => {
  function Client() {}
  Client.prototype.close = () => {};
  const target = Object.create({ Client, read: echo });
  const view = promisifyAll(target, naming());
  for (const key of lacks.mutableBuiltIns ? ['Client'] : ['Client', 'toString']) {
    const saved = view[key];
    view[key] = () => {};
    view[key] = saved;
    t.deepEqual([view[key] === saved, Object.keys(target)], [true, []], key);
  }
  view.read = echo;
  t.deepEqual(Object.keys(target), ['read'], 'the method itself was not read from the view');
});

test('an own method stays own, though the target also inherits it', async (t) => {
  const target = Object.create({ read: echo });
  target.read = echo;
  const view = promisifyAll(target, naming());
  const saved = view.read;
  view.read = answering();
  view.read = saved;
  t.deepEqual([Object.keys(target), target.read], [['read'], echo]);
});

test("another member's wrapper is written as it is", async (t) => {
  const target = { read: echo, onChange: null };
  const view = promisifyAll(target, naming('read'));
  view.onChange = view.read;
  t.equal((await target.onChange()).receiver, target);
});

test("a view's twin is a plain property, and can be replaced and put back", async (t) => {
  const target = Object.defineProperty(
    attach(Object.create({ inherited: echo }), 'own', echo),
    'got',
    { get: () => echo },
  );
  const view = promisifyAll(target, { suffix });
  t.equal(Object.getOwnPropertyDescriptor(view, 'ownAsync').value, view.ownAsync);
  for (const name of ['ownAsync', 'inheritedAsync', 'gotAsync']) {
    const saved = view[name];
    view[name] = () => 'stub';
    t.equal(view[name](), 'stub');
    view[name] = saved;
    t.deepEqual([(await view[name]()).receiver === target, name in target], [true, false]);
  }
  target.own = target.inherited = answering(null, 'later');
  t.deepEqual([await view.ownAsync(), await view.inheritedAsync()], ['later', 'later']);
});

test("a view's twin follows a stub of its method", async (t) => {
  const target = { read: echo };
  const { readAsync } = promisifyAll(target, { suffix });
  target.read = answering(null, 'stub');
  t.equal(await readAsync(), 'stub');
  target.read = echo;
  t.equal((await readAsync()).receiver, target);
});

test("a view's options apply to the twins that its target has in place", async (t) => {
  const inPlace = (target) => promisifyAll(target, { suffix, inPlace: true });
  const methods = () =>
    Object.defineProperty({ get: answering(null, 1, 2) }, 'got', {
      get: () => answering(null, 1, 2),
    });
  for (const client of [
    Object.create(inPlace(methods())),
    inPlace(Object.create(methods())),
    inPlace(methods()),
  ]) {
    const view = promisifyAll(client, { suffix, multiArgs: true });
    t.deepEqual(
      [
        await view.getAsync(),
        await view.gotAsync(),
        await client.getAsync(),
        'getAsyncAsync' in view,
      ],
      [[1, 2], [1, 2], 1, false],
    );
    t.equal(
      await promisifyAll(client, { suffix, multiArgs: true, exclude: ['get'] }).getAsync(),
      1,
    );
  }
});

test("a bad custom form is refused when a view's twin is made", async (t) => {
  const read = attach(answering(), promisify.custom, 1);
  refuses(
    t,
    () => promisifyAll({ read }, { suffix }),
    'ERR_INVALID_ARG_TYPE',
    '"util.promisify.custom" property',
  );
});

const needsWeakMap = {
  skip: typeof WeakMap !== 'function' && 'without WeakMap, a cache would keep each instance alive',
};

test('overrides that are used in turn are each converted once', needsWeakMap, async (t) => {
  const prototype = promisifyAll({ get: echo }, { suffix, inPlace: true });
  let lookUps = 0;
  const children = ['a', 'b'].map((name) =>
    attach(
      Object.create(prototype),
      'get',
      Object.defineProperty(answering(null, name), promisify.custom, { get: () => void lookUps++ }),
    ),
  );
  const inTurn = () => Promise.all(children.map((child) => child.getAsync()));
  await inTurn();
  const afterFirst = lookUps;
  t.deepEqual([await inTurn(), afterFirst > 0, lookUps], [['a', 'b'], true, afterFirst]);
});

test("a copy of a twin's properties makes a twin only under the twin's name", async (t) => {
  const client = promisifyAll({ get: answering(null, 'got') }, { suffix, inPlace: true });
  const load = callbackify(client.getAsync);
  t.equal(await promisifyAll({ load }, everything).load(), 'got');
  client.getAsync = load;
  t.equal(promisifyAll(client, { suffix, inPlace: true }).getAsync, load);
});

/** A constructor with no name and no methods, which cannot be told from a method. */
function library() {
  const lib = {};
  lib.Client = function (port) {
    this.port = port;
  };
  return lib;
}

test('a function that may be a constructor builds with new and with call', async (t) => {
  const lib = library();
  const view = promisifyAll(lib, naming());
  const child = {};
  view.Client.call(child, 1);
  const client = new view.Client(2);
  t.deepEqual(
    [
      child.port,
      client.port,
      client instanceof lib.Client,
      client instanceof view.Client,
      'port' in lib,
    ],
    [1, 2, true, true, false],
  );
});

test('it shares its statics', { skip: lacks.proxy }, async (t) => {
  const lib = library();
  const view = promisifyAll(lib, naming());
  view.Client.timeout = 99;
  lib.Client.retries = 3;
  t.deepEqual([lib.Client.timeout, view.Client.retries], [99, 3]);
});

test('it sees new.target', needsClasses, async (t) => {
  const lib = { Client: fixtures.nameless() };
  const view = promisifyAll(lib, naming());
  const Subclass = fixtures.subclassOf(view.Client);
  t.equal(new view.Client().madeBy, lib.Client);
  t.equal(new Subclass().madeBy, Subclass);
});

test('a method that is not promisified runs on the target, however it is called', async (t) => {
  const target = attach(attach(Object.create({ Ping: echo }), 'readSync', echo), 'Own', echo);
  const view = promisifyAll(target, naming());
  for (const [name, receiver] of [
    ['Ping', {}],
    ['readSync', {}],
    ['Own', undefined],
    ['Own', view],
  ]) {
    t.equal(
      (await answerOf((callback) => view[name].call(receiver, callback))).args[1].receiver,
      target,
      name,
    );
  }
});

test('a capitalised method runs on the target from a copy of the view too', async (t) => {
  const api = { n: 0 };
  api.Next = function () {
    return ++this.n;
  };
  const view = promisifyAll(api, naming());
  const copy = { ...view };
  const described = Object.defineProperty(
    {},
    'Next',
    Object.getOwnPropertyDescriptor(view, 'Next'),
  );
  t.deepEqual(
    [copy.Next(), Object.create(copy).Next(), described.Next(), api.n, copy.n],
    [1, 2, 3, 3, 0],
  );
});

test('a replacement reaches the method that it replaces through promisify', async (t) => {
  const target = { get: answering(null, 'real') };
  const view = promisifyAll(target, { suffix });
  const saved = promisify(target.get);
  target.get = (key, callback) => {
    saved(key).then((value) => callback(null, `${value}, cached`));
  };
  t.equal(await view.getAsync('key'), 'real, cached');
});

test(
  'a twin never calls a class that stands in the place of its method',
  needsClasses,
  async (t) => {
    const target = {
      read: answering(null, 'method'),
      get got() {
        return fixtures.Vault;
      },
    };
    const view = promisifyAll(target, { suffix });
    const { readAsync } = view;
    target.read = fixtures.Vault;
    t.deepEqual(
      [await readAsync(), view.readAsync, view.gotAsync],
      ['method', undefined, undefined],
    );
  },
);
