// promisifyAll on methods that the engine knows to take no callback.
import { promisifyAll, promisifyWith } from '../../adapters';
import promisify = require('../../implementation');
import { fixtures, needsClasses } from '../support/class-fixtures';
import { answering, attach, echo, inherit, reasonOf, spyOf, testsOf } from '../support/tools';

const testOfAll = testsOf('promisifyAll');
const test = (name, check) => testOfAll(name, needsClasses, check);
const suffix = 'Async';
const removed = { id: 1, hard: undefined, rows: 2 };

/** For each way to convert, a function that calls `target.remove`'s promise version. */
function callers(target, options) {
  const view = promisifyAll(target, options);
  const suffixed = promisifyAll(target, { ...options, suffix });
  promisifyAll(target, { ...options, suffix, inPlace: true });
  return [
    (...args) => view.remove(...args),
    (...args) => suffixed.removeAsync(...args),
    (...args) => target.removeAsync(...args),
  ];
}

const results = (calls, ...args) => Promise.all(calls.map((call) => call(...args)));
const thrice = (value) => [value, value, value];

test('an async method gets no callback, and gives its own result', async (t) => {
  t.deepEqual(await results(callers(new fixtures.Table()), 1), thrice(removed));
  const failing = fixtures.asyncOf(() => Promise.reject('failure'));
  t.equal(await reasonOf(promisifyAll({ failing }).failing()), 'failure');
  t.equal(failing[promisify.custom], undefined);
});

test('so does a bound one, and a target that is one', async (t) => {
  const { asyncFunction } = fixtures;
  const view = promisifyAll(asyncFunction);
  t.deepEqual(
    [await promisifyAll({ bound: asyncFunction.bind(null, 2) }).bound(), await view(3)],
    [4, 6],
  );
  t.equal(promisify(view), view);
});

test('each replacement is taken for what it is', async (t) => {
  const target = { remove: answering(null, 'callback') };
  const calls = callers(target);
  target.remove = fixtures.asyncOf((...args) => args.length);
  t.deepEqual(await results(calls, 1), thrice(1));

  const table = new fixtures.Table();
  const tableCalls = callers(table);
  table.remove = answering(null, 'callback');
  t.deepEqual(await results(tableCalls), thrice('callback'));
});

test('a spy in place of an async method gets no callback', async (t) => {
  const spy = spyOf((...args) => Promise.resolve(args.length));
  const target = { remove: fixtures.asyncFunction };
  const calls = callers(target);
  target.remove = spy;
  t.deepEqual(await results(calls, 1), thrice(1));
  t.deepEqual(await results(callers(attach(new fixtures.Table(), 'remove', spy)), 1), thrice(1));
});

test('arity, context and Promise apply to an async method', async (t) => {
  const Task = fixtures.subclassOf(Promise);
  const remove = fixtures.asyncOf(function (...args) {
    return [this, args];
  });
  for (const call of callers({ remove }, { arity: 1, context: 5, Promise: Task })) {
    const promise = call(1, 2);
    t.deepEqual([promise instanceof Task, await promise], [true, [5, [1]]]);
  }
});

test('options that describe a callback win, and so do tags', async (t) => {
  const taking = () => fixtures.asyncOf(answering(null, 1, 2));
  const form = () => Promise.resolve('form');
  const cases = [
    [taking(), { style: 'error-first' }, 1],
    [taking(), { multiArgs: true }, [1, 2]],
    [taking(), { position: 0 }, 1],
    [attach(taking(), promisify.custom, form), {}, 'form'],
    [attach(taking(), promisify.customPromisifyArgs, ['a', 'b']), {}, { a: 1, b: 2 }],
  ];
  for (const [remove, options, expected] of cases) {
    t.deepEqual(await results(callers({ remove }, options)), thrice(expected));
  }
});

test('promisify and promisifyWith still give an async function a callback', async (t) => {
  const taking = fixtures.asyncOf(answering(null, 1));
  t.deepEqual([await promisify(taking)(), await promisifyWith(taking)()], [1, 1]);
});

test('a function that merely inherits as an async one does gets a callback', async (t) => {
  const wrapper = inherit(answering(null, 1), Object.getPrototypeOf(fixtures.asyncFunction));
  const named = attach(echo.bind(null), 'name', 'async');
  const view = promisifyAll({ wrapper, named });
  t.deepEqual([await view.wrapper(), (await view.named(2)).args], [1, [2]]);
});

test('a generator gives its iterator, and runs on the target', async (t) => {
  const view = promisifyAll(new fixtures.Table());
  t.deepEqual(
    [Array.from(view.rows()), Array.from(view.Rows())],
    [
      [1, 2],
      [1, 2],
    ],
  );
});
