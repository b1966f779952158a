// Where an assignment to a view goes, and how a function that is written so reads back.
import { promisifyAll } from '../../adapters';
import { everything, naming } from '../support/chosen';
import { lacks } from '../support/runtime';
import { answering, attach, echo, refuses, testsOf, thrownBy } from '../support/tools';

const test = testsOf('promisifyAll');
const needsProxy = { skip: lacks.proxy };

test("a function over a method runs as written, on the call's this", async (t) => {
  for (const options of [naming('get'), { suffix: 'Async' }, naming()]) {
    const view = promisifyAll({ get: echo }, options);
    view.get = function (...args) {
      return [this === view, args];
    };
    t.deepEqual(view.get(1), [true, [1]]);
  }
});

test('a patch round a listed method stays on the view, until the method is written back', async (t) => {
  for (const target of [{ get: echo }, Object.create({ get: echo })]) {
    const [view, sibling] = [promisifyAll(target, naming('get')), promisifyAll(target, everything)];
    const saved = view.get;
    view.get = () => saved('real').then(({ args }) => `${args}, cached`);
    t.deepEqual([await view.get(), target.get], ['real, cached', echo]);
    t.deepEqual((await sibling.get(1)).args, [1]);
    view.get = saved;
    target.get = answering(null, 'later');
    t.equal(await view.get(), 'later');
  }
});

test('one listed method can stand in for another', async (t) => {
  const target = { get: echo, put: answering(null, 'put') };
  const view = promisifyAll(target, naming('get', 'put'));
  view.get = view.put;
  t.deepEqual([await view.get(), target.get], ['put', echo]);
});

test('a handler over a default handler that is not named reaches the target', async (t) => {
  for (const options of [naming('push'), { suffix: 'Async' }]) {
    const target = { push: echo, drain() {} };
    const handler = attach(() => {}, 'mock', { calls: [] });
    promisifyAll(target, options).drain = handler;
    t.equal(target.drain, handler);
  }
});

test('an assignment over a method that only a RegExp chose throws, and changes nothing', async (t) => {
  const target = { drain: echo };
  const view = promisifyAll(target, everything);
  const saved = view.drain;
  for (const text of ['"drain"', 'name the method in "include"', 'assign to the target']) {
    for (const value of [() => {}, null]) {
      refuses(t, () => (view.drain = value), 'ERR_AMBIGUOUS_ARGUMENT', text);
    }
  }
  view.drain = saved;
  t.deepEqual([target.drain, view.drain], [echo, saved]);
});

test('no getter runs for a stub of a listed method, or for a write of data', async (t) => {
  const log = [];
  const target = Object.defineProperty({}, 'get', {
    get: () => log.push('get') && echo,
    set(value) {
      log.push(value);
    },
  });
  promisifyAll(target, naming('get')).get = answering();
  promisifyAll(target, { suffix: 'Async' }).get = echo;
  promisifyAll(target, everything).get = 1;
  t.deepEqual(log, [echo, 1]);
});

test('writing back a method that was deleted puts it back', needsProxy, async (t) => {
  for (const options of [naming('get'), everything, naming()]) {
    const target = { get: echo };
    const view = promisifyAll(target, options);
    const saved = view.get;
    delete view.get;
    view.get = saved;
    t.deepEqual([target.get, view.get], [echo, saved]);
  }
  const view = promisifyAll({ get: echo }, everything);
  const saved = view.get;
  delete view.get;
  view.get = saved;
  refuses(t, () => (view.get = echo), 'ERR_AMBIGUOUS_ARGUMENT', '"get"');
});

test('a method that is not converted still runs on the target as a handler', async (t) => {
  for (const options of [naming(), { include: [/^on/] }]) {
    const target = { plain: echo, onData: null };
    const view = promisifyAll(target, options);
    for (const earlier of [null, answering()]) {
      view.onData = earlier;
      view.onData = view.plain;
      const { onData } = target;
      t.equal(view.onData, view.plain);
      onData((_, { receiver }) => t.equal(receiver, target));
    }
  }
});

test('a method under two keys is written back under either', async (t) => {
  const target = { get: echo, alias: echo };
  const view = promisifyAll(target, naming());
  const saved = [view.get, view.alias];
  view.alias = saved[1];
  view.get = view.alias = answering();
  [view.get, view.alias] = saved;
  t.deepEqual([target.get === echo, target.alias === echo], [true, true]);
});

test('a frozen target takes back what was read', async (t) => {
  const view = promisifyAll(Object.freeze({ get: echo }), naming());
  const saved = view.get;
  view.get = saved;
  t.equal(view.get, saved);
});

test('to another view it is an ordinary method, whenever that was made', async (t) => {
  const target = { get: echo };
  const earlier = promisifyAll(target, naming('get'));
  const patched = promisifyAll(target, { suffix: 'Async' });
  const saved = patched.get;
  patched.get = (callback) => saved('patched', callback);
  for (const view of [earlier, promisifyAll(target, naming('get'))]) {
    t.deepEqual((await view.get()).args, ['patched']);
  }
});

test('it stays a method under another key, and for another target', async (t) => {
  const owner = { get: echo, onData: null };
  const [view, borrower] = [
    promisifyAll(owner, everything),
    promisifyAll({ get: null }, everything),
  ];
  view.onData = borrower.get = echo;
  t.deepEqual([view.onData, borrower.get, (await view.get()).receiver], [echo, echo, owner]);
});

test('so does the method itself, whether it was read before or not', async (t) => {
  const [unread, view] = [
    promisifyAll({ get: echo }, naming()),
    promisifyAll({ get: echo }, naming()),
  ];
  const saved = view.get;
  unread.get = view.get = echo;
  t.deepEqual([unread.get, view.get], [echo, echo]);
  view.get = saved;
  t.equal(view.get, saved);
});

test('a function that the target gains by itself is converted, even if once written', async (t) => {
  const takeBacks = [(view) => (view.get = null), (view) => (view.get = answering())];
  const deleting = (view) => delete view.get;
  for (const takeBack of lacks.proxy ? takeBacks : takeBacks.concat(deleting)) {
    const target = { get: null };
    const view = promisifyAll(target, everything);
    view.get = echo;
    takeBack(view);
    target.get = echo;
    t.equal((await view.get()).receiver, target);
  }
});

test('a write that fails changes nothing', async (t) => {
  const target = Object.freeze({ get: echo });
  const view = promisifyAll(target, naming());
  t.ok(thrownBy(() => (view.get = echo)) instanceof TypeError);
  view.get((_, { receiver }) => t.equal(receiver, target));
});

test('a twin gives it a callback', async (t) => {
  const view = promisifyAll({ get: echo }, { suffix: 'Async' });
  view.get = answering(null, 'written');
  t.equal(await view.getAsync(), 'written');
});

test('a stub of a twin in place is not converted', async (t) => {
  const target = promisifyAll({ get: echo }, { suffix: 'Async', inPlace: true });
  const view = promisifyAll(target, naming('get'));
  target.getAsync = () => 'stub';
  t.equal(view.getAsync(), 'stub');
});

test(
  'it stays as written when its attributes change',
  { skip: lacks.proxy || lacks.partialDescriptors },
  async (t) => {
    const view = attach(promisifyAll({}, everything), 'helper', echo);
    Object.defineProperty(view, 'helper', { enumerable: true });
    t.equal(view.helper, echo);
  },
);

test('so it does on a Proxy that binds what it holds', needsProxy, async (t) => {
  const view = promisifyAll(
    new Proxy({}, { get: (own, key) => own[key] && own[key].bind(own) }),
    everything,
  );
  view.get = () => 'written';
  t.equal(view.get(), 'written');
});

test('one function under many keys stays what it was under each', needsProxy, async (t) => {
  const slots = {};
  const unlisted = { get: (_, key) => slots[key], set: (_, key, value) => !!(slots[key] = value) };
  for (const target of [{}, new Proxy({}, unlisted)]) {
    const view = promisifyAll(target, everything);
    target.method = view.helper = echo;
    const { method } = view;
    for (let id = 0; id < 9; id++) {
      target[id] = view[`written${id}`] = echo;
      t.notEqual(view[id], echo);
      delete target[id];
    }
    t.deepEqual([view.method, view.helper, view.written0], [method, echo, echo]);
  }
});

test('making a view reads nothing from a method', needsProxy, async (t) => {
  const reads = [];
  promisifyAll({ lazy: new Proxy(echo, { get: (_, key) => reads.push(key) }) }, everything);
  t.deepEqual(reads, []);
});
