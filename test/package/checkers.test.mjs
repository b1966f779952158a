// Outside checkers, run on the packed package.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { consumer, run, tarball } from '../harness/consumer.mjs';
import { toolFile } from '../harness/tools.mjs';

const installed = path.join(consumer(), 'node_modules/util.promisify');

test('attw passes', () => {
  run(toolFile('checkers', '.bin/attw'), [tarball()], { cwd: installed });
});

test('es-shim-api passes, but for taking each pattern in exports as a file that is missing', () => {
  const { stdout } = spawnSync(toolFile('checkers', '.bin/es-shim-api'), ['--bound'], {
    cwd: installed,
    encoding: 'utf8',
  });
  const failures = stdout
    .match(/^ *not ok .*/gm)
    .map((line) => /entrypoint `(.*?)`/.exec(line)?.[1] ?? line);
  assert.deepEqual(failures, ['./dist/declarations/types/*', './dist/legacy/types/*']);
  assert.match(stdout, /^# pass +\d\d+\n# fail +2$/m);
});

test('publint finds nothing but the choices that manifest.test.mjs explains', async () => {
  const { publint } = await import(
    pathToFileURL(toolFile('checkers', 'publint/src/index-node.js'))
  );
  const { messages } = await publint({ pkgDir: installed, pack: false, level: 'warning' });
  const isChosen = ({ code, args, path: keys }) =>
    code === 'EXPORTS_FALLBACK_ARRAY_USE' ||
    (code === 'EXPORTS_TYPES_INVALID_FORMAT' && args.condition === 'import') ||
    (code === 'EXPORTS_MODULE_SHOULD_BE_ESM' && keys.includes('require'));
  assert.deepEqual(
    messages.filter((message) => !isChosen(message)),
    [],
  );
});
