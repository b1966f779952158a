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

test('a spy that a program assigns reaches the target, and may answer either way', async (t) => {
  const preludes = [() => {}, (view) => view.read, (view) => [view.read, Object.keys(view)]];
  for (const prelude of preludes) {
    for (const spy of [resolving('spy'), spyOf(answering(null, 'spy'))]) {
      const target = { read: echo };
      const view = promisifyAll(target);
      prelude(view);
      view.read = spy;
      t.deepEqual(
        [target.read === spy, await view.read(), view.read.mock],
        [true, 'spy', spy.mock],
      );
    }
  }
});

testOfAll('a spy on the target is waited for, whatever it returns', async (t) => {
  const target = { read: echo };
  const view = promisifyAll(target);
  target.read = spyOf((callback) => Promise.resolve().then(() => callback(null, 'answer')));
  t.equal(await view.read(), 'answer');
});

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
