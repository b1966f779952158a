// promisifyAll of a view.
import { promisifyAll } from '../../adapters';
import { answering, attach, echo, testsOf } from '../support/tools';

const test = testsOf('promisifyAll');
const context = [];

test('a view comes back unchanged, given the options that it was made with', async (t) => {
  const makers = [
    () => ({ include: [/./], excludeMain: true }),
    () => ({ suffix: 'Async', excludeMain: false }),
    () => ({ include: ['get', /^g/i], multiArgs: ['a'], context, excludeMain: true }),
  ];
  for (const target of [{ get: echo }, attach(answering(), 'get', echo)]) {
    for (const options of makers) {
      const view = promisifyAll(target, options());
      t.equal(promisifyAll(view, options()), view);
    }
  }
  const view = promisifyAll({}, { include: [], arity: 1, position: 0 });
  t.equal(promisifyAll(view, { position: 0, suffix: undefined, arity: 1, include: [] }), view);
});

test('other options make a new view, and so does an heir', async (t) => {
  const pairs = [
    [{}, { suffix: 'Async' }],
    [{ suffix: 'Async' }, { suffix: 'Later' }],
    [{ exclude: [] }, {}],
    [{ include: [/a/] }, { include: [/a/i] }],
    [{ include: [/a/] }, { include: ['/a/'] }],
    [{ multiArgs: ['a', 'b'] }, { multiArgs: ['a,b'] }],
    [{ include: ['a'] }, { include: ['a', 'b'] }],
    [{ context }, { context: [] }],
  ];
  const target = { get: echo, a: echo, b: echo, '/a/': echo };
  for (const [first, second] of pairs) {
    const view = promisifyAll(target, { include: [], ...first });
    t.ok(promisifyAll(view, { include: [], ...second }) !== view);
  }
  const heir = attach(
    Object.create(promisifyAll({}, { include: [/./] })),
    'get',
    answering(null, 'got'),
  );
  t.equal(await promisifyAll(heir, { include: [/./] }).get(), 'got');
});

test('a view of a view converts each method once, and runs it on the first target', async (t) => {
  for (const target of [{ get: echo, put: echo }, Object.create({ get: echo, put: echo })]) {
    const listed = promisifyAll(promisifyAll(target, { include: ['get'] }), { include: [/t$/] });
    const suffixed = promisifyAll(target, { suffix: 'Async' });
    const again = promisifyAll(suffixed, { suffix: 'Async', multiArgs: true });
    const results = [await listed.get(1), await listed.put(1), (await again.getAsync(1))[0]];
    t.deepEqual(
      results.map(({ receiver, args }) => [receiver === target, args]),
      results.map(() => [true, [1]]),
    );
    t.notOk('getAsyncAsync' in again);
  }
});

test('writing a constructor back through a view of a view deletes nothing', async (t) => {
  function Client() {}
  const target = { Client };
  const view = promisifyAll(promisifyAll(target, { include: [] }), { suffix: 'Async' });
  view.Client = Client;
  view.Client = () => {};
  view.Client = Client;
  t.deepEqual([target.Client, Object.keys(view).indexOf('Client') >= 0], [Client, true]);
});
