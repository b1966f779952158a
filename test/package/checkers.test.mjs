// Outside checkers, run on the packed package.
import path from 'node:path';
import { test } from 'node:test';
import { consumer, run, tarball } from '../harness/consumer.mjs';
import { toolFile } from '../harness/tools.mjs';

const installed = path.join(consumer(), 'node_modules/util.promisify');

for (const [command, ...args] of [['es-shim-api', '--bound'], ['publint', '--strict', tarball()], ['attw', tarball()]]) {
  test(`${command} passes`, () => {
    run(toolFile('checkers', `.bin/${command}`), args, { cwd: installed });
  });
}
