import '../support/ensure-promise';
import '../suites/adapters';
import '../suites/stacks';
import { promisifyAll } from '../../adapters';
import { isNode, lacks, nodeAtLeast } from '../support/runtime';
import { echo, pause, testsOf } from '../support/tools';

const test = testsOf('promisifyAll');

test("a view prints its target's data", { skip: lacks.proxy }, async (t) => {
  t.equal(require('util').inspect(promisifyAll({ port: 8080 }, { include: [] })), '{ port: 8080 }');
});

test(
  'a view frees what its target has let go',
  { skip: !(isNode && nodeAtLeast(16)) && 'neighbours/memory.test.mjs needs no WeakRef for it' },
  async (t) => {
    require('v8').setFlagsFromString('--expose-gc');
    const collect = require('vm').runInNewContext('gc');
    const target = Object.assign(() => {}, { head: {}, job: echo.bind(null), onData: null });
    const views = [
      promisifyAll(target, { include: [/./], excludeMain: false }),
      promisifyAll(target, { suffix: 'Async', excludeMain: false }),
    ];

    function passThrough() {
      views[0].onData = echo.bind(null);
      target.gone = echo.bind(null);
      const values = [target.head, target.job, views[0].job, target.onData];
      values.push(views[0].gone, views[1].goneAsync, views[1].gone, views[1].jobAsync);
      target.shared = echo;
      values.push(views[1].sharedAsync);
      delete target.shared;
      target.head = target.job = target.onData = null;
      delete target.gone;
      return values.map((value) => new WeakRef(value));
    }
    const references = passThrough();
    for (let id = 0; id < 9; id++) {
      target[id] = echo;
      t.deepEqual([typeof views[0][id], typeof views[1][`${id}Async`]], ['function', 'function']);
      delete target[id];
    }
    await pause(1);
    collect();
    t.deepEqual(
      references.map((reference) => typeof reference.deref()),
      references.map(() => 'undefined'),
    );
    t.equal(views[0].head, null);
  },
);
