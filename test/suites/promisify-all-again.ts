// promisifyAll of a view.
import { promisifyAll } from '../../adapters';
import { answering, attach, echo, testsOf } from '../support/tools';

const test = testsOf('promisifyAll');
const context = [];

test('a view comes back unchanged, given the options that it was made with', async (t) => {
  const makers = [
    () => undefined,
    () => ({ suffix: 'Async' }),
    () => ({ include: ['get', /^g/i], multiArgs: ['a'], context }),
  ];
  for (const target of [{ get: echo }, attach(answering(), 'get', echo)]) {
    for (const options of makers) {
      const view = promisifyAll(target, options());
      t.equal(promisifyAll(view, options()), view);
    }
  }
  const view = promisifyAll({}, { arity: 1, position: 0 });
  t.equal(promisifyAll(view, { position: 0, suffix: undefined, arity: 1 }), view);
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
  for (const [first, second] of pairs) {
    const view = promisifyAll({ get: echo }, first);
    t.ok(promisifyAll(view, second) !== view);
  }
  const heir = attach(Object.create(promisifyAll({})), 'get', answering(null, 'got'));
  t.equal(await promisifyAll(heir).get(), 'got');
});
