// A function that is written through a view reads back as written.
import { promisifyAll } from '../../adapters';
import { lacks } from '../support/runtime';
import { answering, attach, echo, testsOf, thrownBy } from '../support/tools';

const test = testsOf('promisifyAll');
const needsProxy = { skip: lacks.proxy };
const resolving = (value) => () => Promise.resolve(value);

test("a function over a method runs as written, on the call's this", async (t) => {
  for (const options of [{}, { suffix: 'Async' }, { exclude: ['get'] }]) {
    const view = promisifyAll({ get: echo }, options);
    view.get = function (...args) {
      return [this === view, args];
    };
    t.deepEqual(view.get(1), [true, [1]]);
  }
});

test('a cache round the saved method works, and the saved one restores the target', async (t) => {
  const get = answering(null, 'real');
  const target = { get };
  const view = promisifyAll(target);
  const saved = view.get;
  const cached = () => saved().then((value) => `${value}, cached`);
  view.get = cached;
  t.deepEqual([await view.get(), target.get], ['real, cached', cached]);
  view.get = saved;
  t.deepEqual([target.get === get, view.get === saved], [true, true]);
});

test(
  'each view of the target shows it so, whenever that was made',
  { skip: typeof WeakMap !== 'function' && 'without WeakMap, each view has its own record' },
  async (t) => {
    const target = { get: echo };
    const views = [promisifyAll(target)];
    for (const value of ['first', 'second']) {
      const view = promisifyAll(target);
      view.get = resolving(value);
      views.push(view, promisifyAll(target, { multiArgs: true }));
      t.deepEqual(
        views.map((each) => each.get),
        views.map(() => target.get),
      );
    }
  },
);

test('it stays a method under another key, and for another target', async (t) => {
  const owner = { get: echo, onData: null };
  const [view, borrower] = [promisifyAll(owner), promisifyAll({ get: null })];
  view.onData = borrower.get = echo;
  t.deepEqual([view.onData, borrower.get, (await view.get()).receiver], [echo, echo, owner]);
});

test('so does the method itself, whether it was read before or not', async (t) => {
  const [unread, view] = [promisifyAll({ get: echo }), promisifyAll({ get: echo })];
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
    const view = promisifyAll(target);
    view.get = echo;
    takeBack(view);
    target.get = echo;
    t.equal((await view.get()).receiver, target);
  }
});

test('a write that fails changes nothing', async (t) => {
  const view = promisifyAll(Object.freeze({ get: echo }));
  t.ok(thrownBy(() => (view.get = echo)) instanceof TypeError);
  t.deepEqual((await view.get(1)).args, [1]);
});

test('a twin gives it a callback', async (t) => {
  const view = promisifyAll({ get: echo }, { suffix: 'Async' });
  view.get = answering(null, 'written');
  t.equal(await view.getAsync(), 'written');
});

test('a stub of a twin in place is not converted', async (t) => {
  const target = promisifyAll({ get: echo }, { suffix: 'Async', inPlace: true });
  const view = promisifyAll(target);
  target.getAsync = () => 'stub';
  t.equal(view.getAsync(), 'stub');
});

test(
  'it stays as written when its attributes change',
  { skip: lacks.proxy || lacks.partialDescriptors },
  async (t) => {
    const view = attach(promisifyAll({}), 'helper', echo);
    Object.defineProperty(view, 'helper', { enumerable: true });
    t.equal(view.helper, echo);
  },
);

test('so it does on a Proxy that binds what it holds', needsProxy, async (t) => {
  const view = promisifyAll(new Proxy({ get: echo }, { get: (own, key) => own[key].bind(own) }));
  view.get = () => 'written';
  t.equal(view.get(), 'written');
});

test('one function under many keys stays what it was under each', needsProxy, async (t) => {
  const slots = {};
  const unlisted = { get: (_, key) => slots[key], set: (_, key, value) => !!(slots[key] = value) };
  for (const target of [{}, new Proxy({}, unlisted)]) {
    const view = promisifyAll(target);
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
  promisifyAll({ lazy: new Proxy(echo, { get: (_, key) => reads.push(key) }) });
  t.deepEqual(reads, []);
});
