// How a method answers: an async one, and a generator.
import { promisifyAll, promisifyWith } from '../../adapters';
import promisify = require('../../implementation');
import { fixtures, needsClasses } from '../support/class-fixtures';
import { answering, attach, echo, inherit, reasonOf, testsOf } from '../support/tools';

const testOfAll = testsOf('promisifyAll');
const test = (name, check) => testOfAll(name, needsClasses, check);
const suffix = 'Async';
const removed = { id: 1, hard: undefined, rows: 2 };
const refused = 'ERR_AMBIGUOUS_ARGUMENT';

/** For each way to convert, a function that calls `target.remove`'s promise version. */
function callers(target, options) {
  const view = promisifyAll(target, { ...options, include: ['remove'] });
  const suffixed = promisifyAll(target, { ...options, suffix });
  promisifyAll(target, { ...options, suffix, inPlace: true });
  return [
    (...args) => view.remove(...args),
    (...args) => suffixed.removeAsync(...args),
    (...args) => target.removeAsync(...args),
  ];
}

const results = (calls, ...args) => Promise.all(calls.map((call) => call(...args)));
const codes = (calls) => Promise.all(calls.map(async (call) => (await reasonOf(call())).code));
const thrice = (value) => [value, value, value];

test('an async method that is not converted gets its own arguments', async (t) => {
  for (const options of [{ include: [] }, { suffix }]) {
    t.deepEqual(await promisifyAll(new fixtures.Table(), options).remove(1), removed);
  }
});

test("with style 'sync', an async method gives its own result", async (t) => {
  t.deepEqual(await results(callers(new fixtures.Table(), { style: 'sync' }), 1), thrice(removed));
  const failing = fixtures.asyncOf(() => Promise.reject('failure'));
  t.equal(await reasonOf(callers({ remove: failing }, { style: 'sync' })[0]()), 'failure');
  t.equal(failing[promisify.custom], undefined);
});

test('each replacement is taken for what it is', async (t) => {
  const target = { remove: answering(null, 'callback') };
  const calls = callers(target);
  target.remove = fixtures.asyncOf((...args) => args.length);
  t.deepEqual(await codes(calls), thrice(refused));

  const table = new fixtures.Table();
  const tableCalls = callers(table);
  table.remove = answering(null, 'callback');
  t.deepEqual(await results(tableCalls), thrice('callback'));
});

test('arity, context and Promise apply to an async method', async (t) => {
  const Task = fixtures.subclassOf(Promise);
  const remove = fixtures.asyncOf(function (...args) {
    return [this, args];
  });
  for (const call of callers({ remove }, { style: 'sync', arity: 1, context: 5, Promise: Task })) {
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
  const view = promisifyAll({ wrapper, named }, { include: [/./] });
  t.deepEqual([await view.wrapper(), (await view.named(2)).args], [1, [2]]);
});

test('a generator gives its iterator, and runs on the target', async (t) => {
  const view = promisifyAll(new fixtures.Table(), { include: [/./] });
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
  for (const pages of [
    promisifyAll(table, { include: [/./] }).pages(),
    promisifyAll(table, { suffix }).pagesAsync(),
  ]) {
    t.deepEqual((await pages.next()).value, [2, 0]);
  }
});

test('each call of a converted async method rejects, before the method runs', async (t) => {
  const runs = [];
  for (const options of [{}, { arity: 1 }, { arity: 2 }, { context: 5 }]) {
    for (const call of callers({ remove: fixtures.callingBack(runs) }, options)) {
      for (const args of [[], ['id'], ['id', undefined], ['id', () => {}]]) {
        t.equal(
          String(await reasonOf(call(...args))),
          'TypeError [ERR_AMBIGUOUS_ARGUMENT]: The async method "remove" may return its result, ' +
            'or call back. If it returns it, call it with no suffix, and keep it out of ' +
            `"include". If it calls back, give style: 'error-first'`,
        );
      }
    }
  }
  const view = promisifyAll(fixtures.callingBack(runs), { suffix, excludeMain: false });
  const { message } = await reasonOf(view('id'));
  t.ok(/^The async function "load" .* set "excludeMain" to true/.test(message), message);
  t.deepEqual([runs, promisify(view) === view], [[], true]);
});

test('the refusal names the method that was called, though it has two names', async (t) => {
  const { asyncFunction } = fixtures;
  const view = promisifyAll(
    { get: asyncFunction, GET: asyncFunction },
    { include: ['get', 'GET'] },
  );
  for (const name of ['get', 'GET']) {
    t.ok((await reasonOf(view[name]())).message.indexOf(`"${name}"`) > 0);
  }
});

test('the refusal is a promise of the Promise option', async (t) => {
  const Task = fixtures.subclassOf(Promise);
  const refusal = promisifyAll(
    { load: fixtures.callingBack([]) },
    { include: [/./], Promise: Task },
  ).load();
  t.deepEqual(
    [refusal instanceof Task, (await reasonOf(refusal)).code],
    [true, 'ERR_AMBIGUOUS_ARGUMENT'],
  );
});

test('both ways out of the refusal work', async (t) => {
  const runs = [];
  const store = { remove: fixtures.callingBack(runs) };
  t.deepEqual(await results(callers(store, { style: 'error-first' }), 1), thrice('stored'));
  t.deepEqual(runs, [1, 1, 1]);
  t.equal(await promisifyAll(fixtures.asyncFunction, { suffix, excludeMain: true })(3), 6);
});

test('no parameter changes the refusal, and nor does another view in between', async (t) => {
  for (const remove of fixtures.asyncFunctions) {
    const through = promisifyAll({ remove }, { include: [] });
    for (const target of [{ remove }, through]) {
      t.deepEqual(await codes(callers(target)), thrice(refused), String(remove));
    }
  }
});
