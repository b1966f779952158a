// Outside checkers, run on the packed package.
import assert from 'node:assert/strict';
import path from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { consumer, run, tarball } from '../harness/consumer.mjs';
import { toolFile } from '../harness/tools.mjs';

const installed = path.join(consumer(), 'node_modules/util.promisify');

for (const [command, ...args] of [['es-shim-api', '--bound'], ['attw', tarball()]]) {
  test(`${command} passes`, () => {
    run(toolFile('checkers', `.bin/${command}`), args, { cwd: installed });
  });
}

test('publint finds nothing but the choices that docs/development.md explains', async () => {
  const { publint } = await import(pathToFileURL(toolFile('checkers', 'publint/src/index-node.js')));
  const { messages } = await publint({ pkgDir: installed, pack: false, level: 'warning' });
  const isChosen = ({ code, args, path: keys }) =>
    code === 'EXPORTS_FALLBACK_ARRAY_USE' ||
    (code === 'EXPORTS_TYPES_INVALID_FORMAT' && args.condition === 'import') ||
    (code === 'EXPORTS_MODULE_SHOULD_BE_ESM' && keys.includes('require'));
  assert.deepEqual(messages.filter((message) => !isChosen(message)), []);
});
