// What inherits from a view, and what a view inherits from.
import { promisifyAll } from '../../adapters';
import { everything, naming } from '../support/chosen';
import { lacks } from '../support/runtime';
import { answering, attach, echo, testsOf, thrownBy } from '../support/tools';

const test = testsOf('promisifyAll');
const needsProxy = { skip: lacks.proxy };
const parentOf = Object.getPrototypeOf;

test('an assignment to an heir gives it an own property', async (t) => {
  const keys = ['count', 'inherited', 'mine', 'read'].concat(
    lacks.mutableBuiltIns ? [] : 'toString',
  );
  for (const close of [(view) => view, Object.freeze]) {
    const target = Object.create({ inherited: 1 });
    target.count = 1;
    target.read = echo;
    const heir = Object.create(close(promisifyAll(target, everything)));
    const value = answering();
    keys.forEach((key) => (heir[key] = value));
    t.deepEqual([Object.keys(heir), heir.count, heir.read], [keys, value, value]);
    t.deepEqual([Object.keys(target), target.count, target.read], [['count', 'read'], 1, echo]);
  }
});

test('a setter still runs, on the target', async (t) => {
  const target = {
    set name(value) {
      this.stored = value;
    },
  };
  const heir = Object.create(promisifyAll(target, everything));
  heir.name = 'set';
  t.deepEqual([target.stored, Object.keys(heir)], ['set', []]);
});

test("an heir cannot hide a frozen target's data, but can its method", needsProxy, async (t) => {
  const heir = Object.create(promisifyAll(Object.freeze({ count: 1, read: echo }), everything));
  t.deepEqual([Reflect.set(heir, 'count', 2), Reflect.set(heir, 'read', 2)], [false, true]);
  t.deepEqual([heir.count, heir.read], [1, 2]);
});

test('a stub over what a getter supplies stays on the heir', needsProxy, async (t) => {
  const view = promisifyAll(Object.defineProperty({}, 'read', { get: () => echo }), naming('read'));
  const [heir, spy] = [Object.create(view), answering()];
  heir.read = spy;
  t.deepEqual([heir.read, (await view.read(1)).args], [spy, [1]]);
});

test('a Proxy of a view is no heir, and its writes reach the target', needsProxy, async (t) => {
  const target = { count: 1 };
  new Proxy(promisifyAll(target, everything), {}).count = 2;
  t.equal(target.count, 2);
});

test("a change of a view's prototype is refused", needsProxy, async (t) => {
  const target = { read: echo };
  const view = promisifyAll(target, everything);
  const layer = parentOf(view);
  for (const prototype of [Object.create(layer), {}, null]) {
    t.ok(thrownBy(() => Object.setPrototypeOf(view, prototype)) instanceof TypeError);
  }
  Object.setPrototypeOf(view, layer);
  t.deepEqual([parentOf(view) === layer, parentOf(target) === Object.prototype], [true, true]);
  t.equal((await view.read()).receiver, target);
});

test('so is a change to that prototype', needsProxy, async (t) => {
  const prototype = { read: echo };
  const target = Object.create(prototype);
  const view = promisifyAll(target, { suffix: 'Async' });
  const layer = parentOf(view);
  for (const key of ['read', 'readAsync', 'added']) {
    t.deepEqual(
      [
        Reflect.set(layer, key, 'stub'),
        Reflect.defineProperty(layer, key, { value: 'stub', configurable: true }),
      ],
      [false, false],
      key,
    );
  }
  t.equal(Reflect.setPrototypeOf(layer, null), false);
  t.deepEqual([Object.keys(target), prototype.read], [[], echo]);
  t.equal((await view.readAsync()).receiver, target);
});

test('a closed heir takes no property', needsProxy, async (t) => {
  const target = { count: 1 };
  // Once Hermes 0.12 has frozen an empty object, it freezes no other.
  const heir = Object.preventExtensions(Object.create(promisifyAll(target, everything)));
  t.deepEqual([Reflect.set(heir, 'count', 2), target.count], [false, 1]);
});

test("a clone with a view's prototype takes its own properties", needsProxy, async (t) => {
  const target = { count: 1 };
  const clone = Object.create(parentOf(promisifyAll(target, everything)));
  clone.count = 2;
  t.deepEqual([clone.count, target.count], [2, 1]);
});

test(
  'a view and its prototype can be frozen, and still lead to the target',
  { skip: lacks.partialDescriptors },
  async (t) => {
    const target = Object.create({ read: answering(null, 'old'), count: 1 });
    const view = Object.freeze(promisifyAll(target, { suffix: 'Async' }));
    const layer = Object.freeze(parentOf(view));
    attach(target, 'read', answering(null, 'new'));
    view.count++;
    t.deepEqual([Object.isFrozen(layer), await view.readAsync(), target.count], [true, 'new', 2]);
    t.equal(layer.count, 2);
  },
);
