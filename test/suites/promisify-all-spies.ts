// The steps by which test tools stub a view's method. neighbours/view-stubs.test.mjs runs the tools.
import { promisifyAll } from '../../adapters';
import { lacks } from '../support/runtime';
import { answering, attach, echo, spyOf, testsOf } from '../support/tools';

const testOfAll = testsOf('promisifyAll');
const test = (name, check) => testOfAll(name, { skip: lacks.proxy }, check);
const testOfDefining = (name, check) =>
  testOfAll(name, { skip: lacks.proxy || lacks.partialDescriptors }, check);
const describe = Object.getOwnPropertyDescriptor;
const resolving = (value) => spyOf(() => Promise.resolve(value));

function nearest(object, key) {
  return describe(object, key) || nearest(Object.getPrototypeOf(object), key);
}

/** Each way to put a stub in place. It returns the way to take it back. */
const ways = {
  defining(object, key, stub) {
    const saved = nearest(object, key);
    Object.defineProperty(object, key, { ...saved, value: stub });
    return () => Object.defineProperty(object, key, saved);
  },
  assigning(object, key, stub) {
    const saved = object[key];
    const isOwn = !!describe(object, key);
    object[key] = stub;
    return () => (isOwn ? (object[key] = saved) : delete object[key]);
  },
};

test('a stub stays on the view, which follows the target again once that is restored', async (t) => {
  for (const way of Object.keys(ways)) {
    for (const [name, options] of [['read'], ['readAsync', { suffix: 'Async' }]]) {
      for (const holder of [{ read: echo }, Object.create({ read: echo })]) {
        const view = promisifyAll(holder, options);
        const keys = [Object.keys(holder), Object.keys(view)];
        const restore = ways[way](view, name, resolving('stub'));
        t.deepEqual([await view[name](), holder.read], ['stub', echo], way);
        restore();
        restore();
        t.deepEqual([Object.keys(holder), Object.keys(view)], keys);
        holder.read = answering(null, 'later');
        t.equal(await view[name](), 'later');
      }
    }
  }
});

testOfDefining('restoring a stub keeps what the target has gained meanwhile', async (t) => {
  const target = { read: echo };
  const view = promisifyAll(target);
  const restore = ways.defining(view, 'read', resolving('stub'));
  target.read = answering(null, 'later');
  Object.defineProperty(view, 'read', { enumerable: false });
  t.deepEqual([await view.read(), Object.keys(target)], ['stub', ['read']]);
  restore();
  t.equal(await view.read(), 'later');
});

test('defining what was read takes back a method that was assigned', async (t) => {
  const target = { read: echo };
  const view = promisifyAll(target);
  const saved = describe(view, 'read');
  view.read = answering();
  Object.defineProperty(view, 'read', saved);
  t.equal(target.read, echo);
});

testOfDefining(
  'a constructor, a getter, data and a frozen target can be stubbed and restored',
  async (t) => {
    function Client() {}
    const target = {
      Client,
      port: 1,
      get got() {
        return this.port;
      },
    };
    const view = promisifyAll(target);
    const before = Object.keys(target).map((key) => [key, describe(target, key)]);
    for (const [key] of before) {
      for (const stub of [{ get: () => 'stub' }, { value: 'stub' }]) {
        const saved = describe(view, key);
        Object.defineProperty(view, key, stub);
        t.equal(view[key], 'stub');
        Object.defineProperty(view, key, saved);
      }
    }
    t.deepEqual(
      Object.keys(target).map((key) => [key, describe(target, key)]),
      before,
    );
    Object.assign(target, { Client: 2, port: 3 });
    t.deepEqual([view.Client, view.port, view.got], [2, 3, 3]);

    const frozen = promisifyAll(Object.freeze({ read: answering(null, 'real') }));
    const restore = ways.assigning(frozen, 'read', resolving('stub'));
    t.equal(await frozen.read(), 'stub');
    restore();
    t.equal(await frozen.read(), 'real');
  },
);

test('a spy on an heir of the view stays on the heir', async (t) => {
  const target = { read: echo };
  const heir = Object.create(promisifyAll(target));
  const restore = ways.assigning(heir, 'read', resolving('stub'));
  t.deepEqual([await heir.read(), target.read], ['stub', echo]);
  restore();
  t.equal((await heir.read()).receiver, target);
});

test("a twin calls the view's stub of its method", async (t) => {
  const view = promisifyAll({ read: answering(null, 'real') }, { suffix: 'Async' });
  const restore = ways.defining(view, 'read', answering(null, 'stub'));
  t.equal(await view.readAsync(), 'stub');
  restore();
  t.equal(await view.readAsync(), 'real');
});

/** A spy with the marks of each known tool. */
const spiesOf = (make) => [
  spyOf(make()),
  attach(make(), 'and', { callThrough() {} }),
  attach(make(), 'isSinonProxy', true),
];

const preludes = [
  () => {},
  (view) => view.read,
  (view) => [view.read, describe(view, 'read')],
  (view) => [view.read, Object.keys(view)],
];

/** A target of each kind, whose `read` gives `slots.read`. */
function targetsOver(slots) {
  const set = (value) => (slots.read = value);
  const unlisted = { get: (_, key) => slots[key], set: (_, key, value) => !!set(value) };
  return [
    slots,
    Object.defineProperty({}, 'read', { get: () => slots.read, set }),
    new Proxy(slots, {}),
    new Proxy({}, unlisted),
  ];
}

test('a spy that is assigned over a method stays on the view, whatever was read', async (t) => {
  const slots = { read: echo };
  for (const target of targetsOver(slots)) {
    for (const prelude of preludes) {
      for (const spy of spiesOf(() => () => {})) {
        const view = promisifyAll(target);
        prelude(view);
        view.read = spy;
        t.deepEqual([view.read, slots.read], [spy, echo]);
      }
    }
  }
});

test('a spy over a hidden method is hidden', async (t) => {
  const view = promisifyAll(attach({}, 'read', echo));
  view.read = resolving('stub');
  t.deepEqual([await view.read(), Object.keys(view)], ['stub', []]);
});

test('a spy in a slot that holds no method reaches the target, whatever was read', async (t) => {
  const slots = {};
  for (const target of targetsOver(slots)) {
    for (const prelude of preludes) {
      slots.read = null;
      const view = promisifyAll(target);
      for (const spy of spiesOf(() => () => {})) {
        prelude(view);
        view.read = spy;
        t.deepEqual([view.read, slots.read], [spy, spy]);
      }
    }
  }
});

test("a definition over a Proxy's unlisted method stays on the view", async (t) => {
  const slots = { read: echo };
  const target = targetsOver(slots)[3];
  const view = promisifyAll(target);
  attach(view, 'read', 'stub');
  t.deepEqual([view.read, slots.read, describe(target, 'read')], ['stub', echo, undefined]);
});

test('a function that is defined over data reaches the target, and so does the data', async (t) => {
  for (const fake of [resolving('fake'), echo, Date]) {
    const target = { onData: null };
    const view = promisifyAll(target);
    const restore = ways.defining(view, 'onData', fake);
    t.deepEqual([target.onData, view.onData], [fake, fake]);
    restore();
    t.equal(target.onData, null);
    view.onData = 1;
    t.equal(target.onData, 1);
  }
});

test("restoring twice does not bring back the target's own stub", async (t) => {
  for (const way of Object.keys(ways)) {
    for (const fake of [spyOf(answering()), answering()]) {
      const target = { read: fake };
      const view = promisifyAll(target);
      const restore = ways[way](view, 'read', resolving('stub'));
      restore();
      target.read = echo;
      restore();
      t.equal(target.read, echo, way);
    }
  }
});

test('what has taken a stub away still undoes a write', async (t) => {
  const target = { read: echo };
  const view = promisifyAll(target);
  const restore = ways.assigning(view, 'read', resolving('stub'));
  restore();
  for (const written of [answering(), null]) {
    view.read = written;
    restore();
    t.equal(target.read, echo);
  }
});

testOfAll('a spy on the target may call back or return a promise', async (t) => {
  const cases = [
    [() => answering(null, 'called back'), 'called back'],
    [() => answering('failed'), ['failed']],
    [() => () => Promise.resolve('returned'), 'returned'],
    [() => () => Promise.reject(0), [0]],
  ];
  for (const [make, expected] of cases) {
    for (const read of spiesOf(make)) {
      const suffixed = promisifyAll({ read }, { suffix: 'Async' });
      for (const call of [promisifyAll({ read }).read, suffixed.readAsync, promisifyAll(read)]) {
        t.deepEqual(await call().then(null, (reason) => [reason]), expected);
      }
    }
  }
});

testOfAll("a spy on the target gets the call, and its wrapper has the spy's marks", async (t) => {
  const target = {
    read: spyOf(function (...args) {
      echo.apply(this, args);
    }),
  };
  const { read } = promisifyAll(target);
  t.deepEqual(
    [await read(1, 2), read.mock],
    [{ receiver: target, args: [1, 2] }, target.read.mock],
  );
});

testOfAll("a spy's first answer wins", async (t) => {
  const target = { read: echo };
  const view = promisifyAll(target);
  target.read = spyOf((callback) => Promise.resolve().then(() => callback(null, 'answer')));
  t.equal(await view.read(), 'answer');
  target.read = spyOf((callback) => {
    const promise = Promise.resolve('first');
    promise.then(() => {}).then(() => callback(null, 'second'));
    return promise;
  });
  t.equal(await view.read(), 'first');
});

/** A method that returns this at once, and calls back later. */
const later = (returned) => (callback) => {
  setTimeout(() => callback(null, 'answer'), 20);
  return returned;
};

testOfAll(
  "a spy's query is not run again, and a plain method's promise is no answer",
  async (t) => {
    const query = { then: (resolve) => resolve('again') };
    const view = promisifyAll({ spied: spyOf(later(query)), plain: later(Promise.resolve()) });
    t.deepEqual([await view.spied(), await view.plain()], ['answer', 'answer']);
  },
);

testOfAll("a copy of a wrapper, or another view's, is written as it is", async (t) => {
  const target = { read: echo };
  const view = promisifyAll(target);
  const copy = () => {};
  for (const key of Object.getOwnPropertyNames(view.read).filter((each) => !(each in copy))) {
    attach(copy, key, view.read[key]);
  }
  for (const written of [copy, promisifyAll({ read: echo }).read]) {
    view.read = written;
    t.equal(target.read, written);
  }
});
