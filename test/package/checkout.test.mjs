import assert from 'node:assert/strict';
import { test } from 'node:test';
import { gitUrl, run, temporaryFolder } from '../harness/consumer.mjs';

test('a clone with core.autocrlf=true, as on Windows, has LF in every file', () => {
  const cwd = temporaryFolder();
  run('git', ['clone', '-c', 'core.autocrlf=true', gitUrl().replace('git+', ''), cwd]);
  const endings = run('git', ['ls-files', '--eol'], { cwd }).match(/ w\/\w+/g);
  assert.deepEqual([...new Set(endings)], [' w/lf']);
});
