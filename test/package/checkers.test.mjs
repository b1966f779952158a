// Outside checkers, run on the packed package.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { test } from 'node:test';
import { project, tarball } from '../harness/consumer.mjs';
import { tools, toolsFolder } from '../harness/tools.mjs';

tools();
const installed = path.join(project({ dependencies: { 'util.promisify': `file:${tarball()}` } }), 'node_modules/util.promisify');

for (const [command, ...args] of [['es-shim-api', '--bound'], ['publint', '--strict', tarball()], ['attw', tarball()]]) {
  test(`${command} passes`, () => {
    const { status, stdout, stderr } = spawnSync(path.join(toolsFolder, 'node_modules/.bin', command), args, { cwd: installed, encoding: 'utf8' });
    assert.equal(status, 0, stdout + stderr);
  });
}
