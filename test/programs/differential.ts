// Compares the implementation with the host's promisify, over seeded random functions and calls.
import { test } from '../support/test';

const fc = require('fast-check');
const host = require('util').promisify;
const implementation = require('../../implementation');

const settings = { seed: 20260101, numRuns: 500 };
const value = fc.oneof(
  fc.constantFrom(undefined, null, 0, '', false),
  fc.anything({ maxDepth: 1, withBigInt: true }),
);
const values = fc.array(value, { maxLength: 7 });
const step = fc.oneof(
  { weight: 3, arbitrary: fc.record({ answer: values, isLater: fc.boolean() }) },
  { weight: 1, arbitrary: fc.record({ thrown: value }) },
);
const names = fc.option(
  fc.array(fc.constantFrom('a', 'b', 'length', 'toString', '0'), { maxLength: 4 }),
  { nil: undefined },
);

function outcomeOf(action) {
  try {
    return { returned: action() };
  } catch (error) {
    return { threw: error.name, code: error.code };
  }
}

async function callOutcome(promisify, { receiver, args, steps, resultNames }) {
  const log = [];
  function original(...received) {
    const callback = received.pop();
    log.push(this, received);
    // Whatever the steps leave unanswered is answered last.
    setImmediate(() => callback(null, 'last'));
    for (const each of steps) {
      if ('thrown' in each) {
        throw each.thrown;
      }
      (each.isLater ? process.nextTick : (task) => task())(() =>
        log.push(callback(...each.answer)),
      );
    }
  }
  original[implementation.customPromisifyArgs] = resultNames;
  const promise = Reflect.apply(promisify(original), receiver, args);
  log.push('returned');
  const outcome = await promise.then(
    (result) => ({ result }),
    (reason) => ({ reason }),
  );
  await new Promise(setImmediate);
  return { log, outcome };
}

test("calls have the same outcome as through the host's promisify", async (t) => {
  const call = fc.record({
    receiver: value,
    args: values,
    steps: fc.array(step, { maxLength: 3 }),
    resultNames: names,
  });
  const { failed, counterexample } = await fc.check(
    fc.asyncProperty(call, async (each) =>
      require('util').isDeepStrictEqual(
        await callOutcome(implementation, each),
        await callOutcome(host, each),
      ),
    ),
    settings,
  );
  t.notOk(failed, fc.stringify(counterexample));
});

test("wrappers have the same properties as the host's", async (t) => {
  const getter = () => {
    throw new Error('a getter ran');
  };
  const flags = { enumerable: fc.boolean(), configurable: fc.boolean() };
  const key = fc.oneof(
    fc.string({ maxLength: 2 }),
    fc.constantFrom(
      'name',
      'length',
      'prototype',
      'get',
      'value',
      '__proto__',
      'call',
      '7',
      Symbol.iterator,
      Symbol('key'),
    ),
  );
  const descriptor = fc.oneof(
    fc.record({ value, writable: fc.boolean(), ...flags }),
    fc.record({
      get: fc.constantFrom(getter, undefined),
      set: fc.constantFrom(getter, undefined),
      ...flags,
    }),
  );
  const shape = fc.record({
    make: fc.constantFrom(
      () => function plain(_a) {},
      () => getter.bind(null),
      () => new Proxy(() => {}, {}),
    ),
    parent: fc.constantFrom(Function.prototype, null, { inherited: 1 }),
    properties: fc.array(fc.tuple(key, fc.option(descriptor)), { maxLength: 6 }),
    isFrozen: fc.boolean(),
  });

  function picture(promisify, original) {
    const wrapper = promisify(original);
    return [
      Object.getPrototypeOf(wrapper),
      Reflect.ownKeys(wrapper).map((each) => {
        const found = Object.getOwnPropertyDescriptor(wrapper, each);
        const isFresh =
          found.value === wrapper || (each === 'prototype' && !Object.hasOwn(original, each));
        return [each, isFresh ? { ...found, value: 'made with the wrapper' } : found];
      }),
    ];
  }

  const { failed, counterexample } = fc.check(
    fc.property(shape, ({ make, parent, properties, isFrozen }) => {
      const original = Object.setPrototypeOf(make(), parent);
      properties.forEach(([name, given]) =>
        given
          ? Reflect.defineProperty(original, name, given)
          : Reflect.deleteProperty(original, name),
      );
      if (isFrozen) {
        Object.freeze(original);
      }
      return require('util').isDeepStrictEqual(
        outcomeOf(() => picture(implementation, original)),
        outcomeOf(() => picture(host, original)),
      );
    }),
    settings,
  );
  t.notOk(failed, fc.stringify(counterexample));
});
