// Compiles test/types against the build, with the checkout's own TypeScript and no network.
// test:package does so with the other compilers, and with the files that need other packages.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { entries, root, write } from '../scripts/files.mjs';
import { emitting } from './harness/compilers.mjs';
import { assertExactTypes } from './harness/exact-types.mjs';
import { complaintsWith } from './harness/portable-types.mjs';

// It is inside the checkout, so that it finds @types/node.
const folder = path.join(root, '.cache/types');
fs.rmSync(folder, { recursive: true, force: true });
write(path.join(folder, 'package.json'), '{}');

// A link would lead the compiler to the sources, which stand beside the public declarations.
for (const file of ['package.json', 'dist', ...entries.map((entry) => `${entry}.d.ts`)]) {
  fs.cpSync(path.join(root, file), path.join(folder, 'node_modules/util.promisify', file), {
    recursive: true,
  });
}

const options = { module: 'node16', moduleResolution: 'node16', types: ['node'] };

test('each type is exact, with strict on and off', () => {
  assertExactTypes('5.9', folder, ['.cts'], options);
});

for (const strict of [true, false]) {
  test(`with strict ${strict ? 'on' : 'off'}, the ordinary uses compile and can be exported`, () => {
    const files = ['uses.ts', 'later-uses.ts', 'entry-uses.ts', 'exports.ts'];
    const looseFiles = strict ? [] : ['loose-uses.ts'];
    const settings = { ...options, ...emitting, strict, skipLibCheck: true };
    assert.equal(complaintsWith('5.9', folder, 'ours', [...files, ...looseFiles], settings), '');
  });
}
