import '../support/ensure-promise';
import '../suites/adapters';
import '../suites/stacks';
import { promisifyAll } from '../../adapters';
import { lacks } from '../support/runtime';
import { testsOf } from '../support/tools';

const test = testsOf('promisifyAll');

test("a view prints its target's data", { skip: lacks.proxy }, async (t) => {
  t.equal(require('util').inspect(promisifyAll({ port: 8080 })), '{ port: 8080 }');
});
