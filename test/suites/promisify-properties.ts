import { fixtures, needsClasses } from '../support/class-fixtures';
import { lacks } from '../support/runtime';
import {
  answering,
  attach,
  inherit,
  refuses,
  testsOf,
  thrownBy,
  withBrokenBuiltIns,
  withInherited,
} from '../support/tools';

const descriptorOf = Object.getOwnPropertyDescriptor;
const fixesCaller =
  !!descriptorOf(answering, 'caller') && 'this engine gives each function its own';

export function propertySuite({ name, promisify, namesKey, limits }) {
  const test = testsOf(name);
  const { custom } = promisify;

  test(
    'takes a Proxy that refuses has, and reads of names that it lacks',
    { skip: lacks.proxy },
    async (t) => {
      const refuse = () => {
        throw new Error('asked');
      };
      const get = (fn, key) => (typeof key === 'symbol' || key in fn ? fn[key] : refuse());
      t.equal(await promisify(new Proxy(answering(null, 'v'), { has: refuse, get }))(), 'v');
    },
  );

  test('copies own properties with their descriptors, and runs no getter', async (t) => {
    let reads = 0;
    const original = answering();
    original.get = () => {};
    Object.defineProperty(original, 'hidden', { value: 1 });
    Object.defineProperty(original, 'computed', { get: () => ++reads, set() {}, enumerable: true });
    const wrapper = promisify(original);
    for (const key of ['get', 'hidden', 'computed']) {
      t.deepEqual(descriptorOf(wrapper, key), descriptorOf(original, key), key);
    }
    t.deepEqual(Object.keys(wrapper).sort(), ['computed', 'get']);
    t.equal(reads, 0);
  });

  test(
    "copies a sloppy function's arguments and caller, and those that a program defined",
    { skip: fixesCaller },
    async (t) => {
      const sloppy = require('../support/sloppy.cjs')();
      const defined = attach(attach(answering(), 'arguments', 1), 'caller', 2);
      for (const original of [sloppy, defined]) {
        const wrapper = promisify(original);
        for (const key of ['arguments', 'caller']) {
          t.deepEqual(descriptorOf(wrapper, key), descriptorOf(original, key), key);
        }
      }
    },
  );

  test('copies symbol keys', { skip: lacks.symbols }, async (t) => {
    const key = Symbol('key');
    t.equal(promisify(attach(answering(), key, 'value'))[key], 'value');
  });

  test('copies name and length', { skip: lacks.functionNames }, async (t) => {
    const wrapper = promisify(function readTwo(_path, _callback) {});
    t.deepEqual([wrapper.name, wrapper.length], ['readTwo', 2]);
    const bare = answering();
    delete bare.length;
    t.equal(promisify(bare).length, 0);
  });

  test('shares the prototype property, also of a frozen original', async (t) => {
    const original = answering(null, 'value');
    t.equal(promisify(original).prototype, original.prototype);
    const wrapper = promisify(Object.freeze(original));
    t.equal(wrapper.prototype, original.prototype);
    t.equal(await wrapper(), 'value');
  });

  test('copies the properties of a class', needsClasses, async (t) => {
    const wrapper = promisify(fixtures.Vault);
    t.deepEqual(descriptorOf(wrapper, 'prototype'), descriptorOf(fixtures.Vault, 'prototype'));
    t.equal(wrapper.open, fixtures.Vault.open);
  });

  test('accepts bound and built-in functions', async (t) => {
    t.equal(
      await promisify(
        ((value, callback) => {
          callback(null, value);
        }).bind(null, 'preset'),
      )(),
      'preset',
    );
    t.equal(typeof promisify(Math.max), 'function');
  });

  test('inherits as the original does', async (t) => {
    const parent = attach(() => {}, 'shared', 1);
    const wrapper = promisify(inherit(answering(), parent));
    t.equal(Object.getPrototypeOf(wrapper), parent);
    t.equal(descriptorOf(wrapper, 'shared'), undefined);
  });

  test(
    'calls an original that inherits nothing, or has its own call and apply',
    { skip: limits.callsByMethod },
    async (t) => {
      const original = (callback) => {
        callback(null, 'value');
      };
      t.equal(await promisify(attach(attach(original, 'call', null), 'apply', null))(), 'value');
      t.equal(
        await promisify(
          inherit((callback) => {
            callback(null, 'value');
          }, null),
        )(),
        'value',
      );
    },
  );

  test('leaves the original as it was', async (t) => {
    const original = answering();
    const before = Object.getOwnPropertyNames(original);
    t.notEqual(promisify(original), promisify(original));
    t.deepEqual(Object.getOwnPropertyNames(original), before);
    t.equal(original[custom], undefined);
  });

  test('is idempotent', async (t) => {
    const wrapper = promisify(answering());
    t.equal(promisify(wrapper), wrapper);
    t.deepEqual(descriptorOf(wrapper, custom), {
      value: wrapper,
      writable: false,
      enumerable: false,
      configurable: true,
    });
  });

  test('returns the custom form, own or inherited', async (t) => {
    const form = () => {};
    const original = attach(attach(answering(), custom, form), namesKey, ['a', 'b']);
    t.equal(promisify(original), form);
    t.equal(promisify(inherit(answering(), original)), form);
    t.equal(promisify(form), form);
  });

  test('takes no ordinary property for a form', async (t) => {
    t.equal(
      await promisify(attach(answering(null, 'wrapped'), 'undefined', () => {}))(),
      'wrapped',
    );
  });

  test('passes over a falsy custom form, and refuses any other that is no function', async (t) => {
    t.equal(await promisify(attach(answering(null, 'wrapped'), custom, null))(), 'wrapped');
    refuses(
      t,
      () => promisify(attach(answering(), custom, 1)),
      'ERR_INVALID_ARG_TYPE',
      'must be of type function. Received type number (1)',
    );
  });

  test('names the custom property in its error', { skip: limits.messages }, async (t) => {
    t.equal(
      thrownBy(() => promisify(attach(answering(), custom, {}))).message,
      'The "util.promisify.custom" property must be of type function. Received an instance of Object',
    );
  });

  for (const field of ['get', 'set', 'value', 'writable']) {
    test(
      `copies data and accessors while Object.prototype has a ${field}`,
      { skip: lacks.mutableBuiltIns || limits.pollution },
      async (t) => {
        const original = answering(null, 'answer');
        original.data = 1;
        Object.defineProperty(original, 'accessor', { get: () => 2 });
        const wrapper = withInherited(field, () => promisify(original));
        t.deepEqual([wrapper.data, wrapper.accessor, await wrapper()], [1, 2, 'answer']);
      },
    );
  }

  test(
    'is unmoved by built-ins that are replaced after load',
    { skip: lacks.mutableBuiltIns || limits.pollution },
    async (t) => {
      const original = function (first, second, third, fourth, callback) {
        (callback || first)(null, 1, 2);
      };
      original[namesKey] = ['a', 'b'];
      original.extra = 'copied';
      const [wrapper, few, many, error] = withBrokenBuiltIns(() => {
        const made = promisify(original);
        return [made, made(), made(1, 2, 3, 4), thrownBy(() => promisify('text'))];
      });
      t.equal(wrapper.extra, 'copied');
      t.deepEqual(
        [await few, await many],
        [
          { a: 1, b: 2 },
          { a: 1, b: 2 },
        ],
      );
      t.equal(error.code, 'ERR_INVALID_ARG_TYPE');
    },
  );
}
