// How a method answers: an async one, a generator, and a spy in the place of either.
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

test('so does an async generator', async (t) => {
  const table = new fixtures.Table();
  for (const pages of [promisifyAll(table).pages(), promisifyAll(table, { suffix }).pagesAsync()]) {
    t.deepEqual((await pages.next()).value, [2, 0]);
  }
});

test('a spy in place of a generator gets no callback', async (t) => {
  const table = new fixtures.Table();
  const view = promisifyAll(table);
  table.rows = spyOf((...args) => args.length);
  t.equal(view.rows(1), 1);
});

test('a spy that hides an async method from before the view may return a promise', async (t) => {
  t.deepEqual(await results(callers({ remove: spyOf(() => Promise.resolve(1)) })), thrice(1));
});

test('a call that leaves out what may be a callback rejects, before the method runs', async (t) => {
  const runs = [];
  for (const options of [{}, { arity: 1 }, { arity: 2 }]) {
    for (const call of callers({ remove: fixtures.callingBack(runs) }, options)) {
      t.equal(
        String(await reasonOf(call('id'))),
        'TypeError [ERR_AMBIGUOUS_ARGUMENT]: The async method "remove" is called without "cb", ' +
          'which may be a callback. If it returns its result, name it in "exclude". ' +
          "If not, give style: 'error-first'",
      );
    }
  }
  const { message } = await reasonOf(promisifyAll(fixtures.callingBack(runs))('id'));
  t.ok(/^The async function "load" .* set "excludeMain"/.test(message), message);
  t.deepEqual(runs, []);
});

test('the refusal is a promise of the Promise option', async (t) => {
  const Task = fixtures.subclassOf(Promise);
  const refusal = promisifyAll({ load: fixtures.callingBack([]) }, { Promise: Task }).load();
  t.deepEqual(
    [refusal instanceof Task, (await reasonOf(refusal)).code],
    [true, 'ERR_AMBIGUOUS_ARGUMENT'],
  );
});

test('both ways out of the refusal work, and so does giving the argument', async (t) => {
  const [runs, answers] = [[], []];
  const store = () => ({ remove: fixtures.callingBack(runs) });
  t.deepEqual(await results(callers(store(), { style: 'error-first' }), 1), thrice('stored'));
  await promisifyAll(store(), { exclude: ['remove'] }).remove(2);
  await results(callers(store(), { arity: 2 }), 3, (error, value) => answers.push(value));
  await promisifyAll(store()).remove(4, undefined);
  t.deepEqual([runs, answers], [[1, 1, 1, 2, 3, 3, 3, 4], thrice('stored')]);
  const target = { own: fixtures.receiving };
  const { own } = promisifyAll(target);
  t.deepEqual([(await own(null)) === target, own.name], [true, 'receiving']);
});

test('only the name and place of the last parameter decide the refusal', async (t) => {
  for (const [method, needed] of fixtures.signatures) {
    const view = promisifyAll({ method });
    const outcomes = [0, 1, 2, 3, 4].map((count) =>
      view.method(...['a', 'b', 'c', 'd'].slice(0, count)).then(
        () => 'runs',
        (error) => error.code,
      ),
    );
    t.deepEqual(
      await Promise.all(outcomes),
      outcomes.map((_, count) => (count < needed ? 'ERR_AMBIGUOUS_ARGUMENT' : 'runs')),
      String(method).replace(/\s+/g, ' '),
    );
  }
});
