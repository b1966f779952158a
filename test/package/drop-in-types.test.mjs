// What compiles with the types that this package replaces compiles with its own, on old compilers
// too.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { complaintsOf, currentNodeTypes, emitting } from '../harness/compilers.mjs';
import { consumer, project, tarball } from '../harness/consumer.mjs';
import { complaintsWith } from '../harness/portable-types.mjs';

const clients = { '@types/mysql': '2.15.15', '@types/redis': '2.8.27' };

const check = (...args) => assert.equal(complaintsWith(...args), '');

const node16 = { module: 'node16', moduleResolution: 'node16' };
const bundler = { module: 'preserve', moduleResolution: 'bundler' };

/** Each compiler, the @types/node of its day, and the ways in which it can resolve modules. */
const compilers = [
  ['3.9', '14.0.27', [{}]],
  ['4.5', '16.11.7', [{}]],
  ['4.7', '18.0.0', [{}, node16]],
  ['4.9', '18.11.9', [{}, node16]],
  ['5.9', currentNodeTypes, [{}, node16, bundler]],
  ['7', currentNodeTypes, [node16, bundler]],
];

const bare = consumer();
for (const [version, nodeTypes, resolutions] of compilers) {
  // Under node16, TypeScript 4 names a package in a declaration by its own name, whatever its
  // alias.
  const ownName = version.startsWith('4') && { 'util-promisify-shim': `file:${tarball()}` };
  const typed = consumer({ '@types/node': nodeTypes, ...clients, ...ownName });
  const uses = ['uses.ts', 'node-uses.ts', ...(version === '3.9' ? [] : ['later-uses.ts'])];
  const ownUses = parseFloat(version) < 4.7 ? [] : ['own-uses.ts'];

  test(`TypeScript ${version}: with strict off, the ordinary uses compile with Node's types and with ours`, () => {
    const options = { ...resolutions[0], types: ['node'], strict: false };
    check(version, typed, 'node', [...uses, 'loose-uses.ts'], options);
    check(
      version,
      typed,
      'ours',
      [...uses, ...ownUses, 'loose-uses.ts', 'entry-uses.ts', 'exports.ts'],
      options,
    );
  });

  test(`TypeScript ${version}: the ordinary uses compile with Node's types`, () => {
    check(version, typed, 'node', uses, { ...resolutions[0], types: ['node'] });
  });

  for (const resolution of resolutions) {
    const title = `TypeScript ${version}, ${resolution.moduleResolution ?? 'node10'}`;
    const emit = { ...resolution, ...emitting };

    test(`${title}: they compile with ours, and declarations can be emitted`, () => {
      check(version, typed, 'ours', [...uses, ...ownUses, 'entry-uses.ts', 'exports.ts'], {
        ...emit,
        types: ['node'],
      });
      assert.equal(
        complaintsOf(version, typed, ['out/exports.d.ts'], {
          module: 'commonjs',
          moduleResolution: 'node',
          ...resolution,
          types: ['node'],
        }),
        '',
      );
    });

    test(`${title}: so they do without @types/node`, () => {
      check(version, bare, 'ours', ['uses.ts', 'exports.ts'], {
        ...emit,
        types: [],
        lib: ['es2020', 'dom'],
      });
    });
  }
}

test('they compile with @types/util.promisify', () => {
  const folder = project({
    dependencies: { '@types/util.promisify': '1.0.9', '@types/node': currentNodeTypes, ...clients },
  });
  check('5.9', folder, 'incumbent', ['uses.ts', 'later-uses.ts', 'node-uses.ts', 'entry-uses.ts'], {
    types: ['node'],
  });
});

test("the exceptions that the docs list compile with Node's types, and are all that ours refuse", () => {
  const folder = consumer({ '@types/node': currentNodeTypes, '@types/jest': '30.0.0' });
  const options = { types: ['node', 'jest'], skipLibCheck: true };
  check('5.9', folder, 'node', ['exceptions.ts'], options);
  const refusedWith = (strict) =>
    [
      ...complaintsWith('5.9', folder, 'ours', ['exceptions.ts'], { ...options, strict }).matchAll(
        /^exceptions\.ts\((\d+)/gm,
      ),
    ].map(([, line]) => Number(line));
  const refused = refusedWith(true);
  const lines = fs.readFileSync(path.join(folder, 'exceptions.ts'), 'utf8').split('\n');
  assert.deepEqual(
    refused,
    lines.flatMap((line, index) => (/; \/\/ refused$/.test(line) ? [index + 1] : [])),
  );
  assert.deepEqual(
    refusedWith(false).filter((line) => !refused.includes(line)),
    [],
  );
});

test('a callbackified function serves as a gRPC handler, and a call of jwt.verify needs its key', () => {
  const folder = consumer({
    '@types/node': currentNodeTypes,
    '@grpc/grpc-js': '1.14.7',
    '@types/jsonwebtoken': '9.0.10',
  });
  for (const strict of [true, false]) {
    check('5.9', folder, 'ours', ['library-uses.ts'], {
      types: ['node'],
      skipLibCheck: true,
      strict,
    });
  }
});
