// The steps by which test tools stub a view's method. neighbours/view-stubs.test.mjs runs the tools.
import { promisifyAll } from '../../adapters';
import { everything, naming } from '../support/chosen';
import { lacks } from '../support/runtime';
import { answering, attach, echo, refuses, testsOf } from '../support/tools';

const testOfAll = testsOf('promisifyAll');
const test = (name, check) => testOfAll(name, { skip: lacks.proxy }, check);
const testOfDefining = (name, check) =>
  testOfAll(name, { skip: lacks.proxy || lacks.partialDescriptors }, check);
const describe = Object.getOwnPropertyDescriptor;
const resolving = (value) => () => Promise.resolve(value);
const listed = naming('read');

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
    for (const [name, options] of [
      ['read', listed],
      ['readAsync', { suffix: 'Async' }],
    ]) {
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

test('a stub of a method that is not converted reaches the target, and is restored', async (t) => {
  for (const way of Object.keys(ways)) {
    for (const target of [{ read: echo }, Object.create({ read: echo })]) {
      const view = promisifyAll(target, { suffix: 'Async' });
      const before = describe(target, 'read');
      const stub = answering(null, 'stub');
      const restore = ways[way](view, 'read', stub);
      t.deepEqual([view.read, target.read, await view.readAsync()], [stub, stub, 'stub'], way);
      restore();
      restore();
      // A second stub must find what the first did.
      ways[way](view, 'read', stub)();
      t.deepEqual([describe(target, 'read'), target.read], [before, echo], way);
    }
  }
});

test('a definition over a method that a RegExp chose stays on the view', async (t) => {
  const target = { read: echo, READ: echo };
  const view = promisifyAll(target, everything);
  for (const key of ['read', 'READ']) {
    const saved = view[key];
    const restore = ways.defining(view, key, resolving('stub'));
    t.deepEqual([await view[key](), target[key]], ['stub', echo]);
    view[key] = resolving('second');
    t.equal(await view[key](), 'second');
    restore();
    target[key] = answering(null, 'later');
    t.deepEqual([await view[key](), (await saved()).receiver], ['later', target]);
  }
});

testOfDefining("a spy on a getter may call the view's accessors, inherited or not", async (t) => {
  let stored = 1;
  const holder = {
    get size() {
      return this === target && stored;
    },
    set size(value) {
      stored = this === target && value;
    },
  };
  let target;
  for (target of [holder, Object.create(holder)]) {
    const view = promisifyAll(target, everything);
    const saved = nearest(view, 'size');
    Object.defineProperty(view, 'size', { ...saved, get: () => saved.get.call(view) * 10 });
    view.size = 2;
    t.deepEqual([view.size, target.size], [20, 2]);
    Object.defineProperty(view, 'size', { set: undefined });
    t.equal(Reflect.set(view, 'size', 3), false);
    Object.defineProperty(view, 'size', saved);
    t.deepEqual([view.size, Object.keys(view)], [2, Object.keys(target)]);
  }
});

testOfDefining('a stub that is defined for good stays so', async (t) => {
  const target = { read: echo };
  const view = promisifyAll(target, listed);
  const [saved, stub] = [view.read, resolving('stub')];
  Object.defineProperty(view, 'read', { value: stub, configurable: false });
  Object.defineProperty(view, 'got', { get: () => 'got' });
  t.deepEqual([view.read, view.got, Reflect.deleteProperty(view, 'got')], [stub, 'got', false]);
  view.read = saved;
  t.deepEqual([describe(view, 'read').value, target.read, 'got' in target], [saved, echo, false]);
});

testOfDefining('so does a method that is written back for good', async (t) => {
  const target = Object.create({ read: echo });
  const view = promisifyAll(target, naming());
  Object.defineProperty(view, 'read', { value: view.read, configurable: false });
  t.deepEqual([Reflect.ownKeys(view), describe(target, 'read').value], [['read'], echo]);
});

testOfDefining('restoring a stub keeps what the target has gained meanwhile', async (t) => {
  const target = { read: echo };
  const view = promisifyAll(target, listed);
  const restore = ways.defining(view, 'read', resolving('stub'));
  target.read = answering(null, 'later');
  Object.defineProperty(view, 'read', { enumerable: false });
  t.deepEqual([await view.read(), Object.keys(target)], ['stub', ['read']]);
  restore();
  t.equal(await view.read(), 'later');
});

test('defining what was read takes back a method that was assigned', async (t) => {
  const target = { read: echo };
  const view = promisifyAll(target, naming());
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
    const view = promisifyAll(target, naming());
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

    const frozen = promisifyAll(Object.freeze({ read: answering(null, 'real') }), listed);
    const restore = ways.assigning(frozen, 'read', resolving('stub'));
    t.equal(await frozen.read(), 'stub');
    restore();
    t.equal(await frozen.read(), 'real');
  },
);

test('a spy on an heir of the view stays on the heir', async (t) => {
  const target = { read: echo };
  const heir = Object.create(promisifyAll(target, listed));
  const restore = ways.assigning(heir, 'read', resolving('stub'));
  t.deepEqual([await heir.read(), target.read], ['stub', echo]);
  restore();
  t.equal((await heir.read()).receiver, target);
});

testOfDefining('a twin calls what an accessor on the view gives for its method', async (t) => {
  const view = promisifyAll({ read: echo }, { suffix: 'Async' });
  Object.defineProperty(view, 'read', { get: () => answering(null, 'stub') });
  t.equal(await view.readAsync(), 'stub');
});

test("a twin calls the view's stub of its method", async (t) => {
  const view = promisifyAll({ read: answering(null, 'real') }, { suffix: 'Async' });
  const restore = ways.defining(view, 'read', answering(null, 'stub'));
  t.equal(await view.readAsync(), 'stub');
  restore();
  t.equal(await view.readAsync(), 'real');
});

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

test('what is assigned over a listed method stays on the view, whatever was read', async (t) => {
  const slots = { read: echo };
  for (const target of targetsOver(slots)) {
    for (const prelude of preludes) {
      for (const spy of [() => {}, null]) {
        const view = promisifyAll(target, listed);
        prelude(view);
        view.read = spy;
        t.deepEqual([view.read, slots.read], [spy, echo]);
      }
    }
  }
});

test('an assignment over a method that a RegExp chose throws, whatever was read', async (t) => {
  const slots = { read: echo };
  for (const target of targetsOver(slots)) {
    for (const prelude of preludes) {
      const view = promisifyAll(target, everything);
      prelude(view);
      refuses(t, () => (view.read = () => {}), 'ERR_AMBIGUOUS_ARGUMENT', '"read"');
      t.deepEqual([slots.read, (await view.read(1)).args], [echo, [1]]);
    }
  }
});

test('a spy over a hidden method is hidden', async (t) => {
  const view = promisifyAll(attach({}, 'read', echo), listed);
  view.read = resolving('stub');
  t.deepEqual([await view.read(), Object.keys(view)], ['stub', []]);
});

test('a spy in a slot that holds no method reaches the target, whatever was read', async (t) => {
  const slots = {};
  for (const target of targetsOver(slots)) {
    for (const prelude of preludes) {
      slots.read = null;
      const view = promisifyAll(target, everything);
      for (const spy of [() => {}, () => {}]) {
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
  const view = promisifyAll(target, listed);
  attach(view, 'read', 'stub');
  t.deepEqual([view.read, slots.read, describe(target, 'read')], ['stub', echo, undefined]);
});

test('a function that is defined over data reaches the target, and so does the data', async (t) => {
  for (const fake of [resolving('fake'), echo, Date]) {
    const target = { onData: null };
    const view = promisifyAll(target, everything);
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
    for (const fake of [resolving('fake'), answering()]) {
      const target = { read: fake };
      const view = promisifyAll(target, listed);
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
  const view = promisifyAll(target, listed);
  const restore = ways.assigning(view, 'read', resolving('stub'));
  restore();
  for (const written of [answering(), null]) {
    view.read = written;
    restore();
    t.deepEqual([target.read, (await view.read(1)).args], [echo, [1]]);
  }
});

/** A method that returns this at once, and calls back later. */
const later = (returned) => (callback) => {
  setTimeout(() => callback(null, 'answer'), 20);
  return returned;
};

testOfAll('a promise that a plain method returns is no answer, even from a spy', async (t) => {
  const read = attach(later(Promise.resolve()), 'mock', { calls: [] });
  t.equal(await promisifyAll({ read }, listed).read(), 'answer');
});

testOfAll("a copy of a wrapper, or another view's, is written as it is", async (t) => {
  const target = { read: echo };
  const view = promisifyAll(target, naming());
  const copy = () => {};
  for (const key of Object.getOwnPropertyNames(view.read).filter((each) => !(each in copy))) {
    attach(copy, key, view.read[key]);
  }
  for (const written of [copy, promisifyAll({ read: echo }, listed).read]) {
    view.read = written;
    t.equal(target.read, written);
  }
});
