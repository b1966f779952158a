// A library exports a view of each class of @types/node, and of some others. Its declarations must
// be short, and its users must be able to compile them.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import ts from 'typescript';
import { write } from '../../scripts/files.mjs';
import { complaintsOf, currentNodeTypes, emitting } from '../harness/compilers.mjs';
import { consumer } from '../harness/consumer.mjs';
import { instantiated, readNodeApi } from '../harness/typings.mjs';

const folder = consumer({
  '@types/mysql': '2.15.15',
  '@types/node': currentNodeTypes,
  '@types/redis': '2.8.27',
});
const { checker, groups } = readNodeApi(folder);

const classes = groups
  .flat()
  .filter(({ symbol }) => symbol.flags & ts.SymbolFlags.Class)
  .map(({ symbol, name }) => instantiated(checker.getDeclaredTypeOfSymbol(symbol), name));

write(
  path.join(folder, 'db.ts'),
  `
interface Row { id: number }
export class Db { find(id: number, callback: (error: Error | null, row: Row) => void) {} }`,
);

const targets = [
  ...classes,
  'import("./db").Db',
  'import("mysql").Pool',
  'import("redis").RedisClient',
  'typeof import("node:fs")',
];
const optionLists = [
  '{ include: [/./] }',
  "{ suffix: 'Async' }",
  "{ suffix: 'Async', inPlace: true }",
];
const views = targets.flatMap((type) =>
  optionLists.map((options) => `(target: ${type}) => promisifyAll(target, ${options})`),
);

write(
  path.join(folder, 'library.ts'),
  [
    ...views.map((view, index) => `export const view${index} = ${view};`),
    "import { promisifyAll } from 'util.promisify/adapters';",
  ].join('\n'),
);

const [plain, suffixed, inPlace] = views.flatMap((view, index) =>
  view.includes('.Db)') ? [`library.view${index}(null!)`] : [],
);
write(
  path.join(folder, 'user.ts'),
  `
import * as library from './out/library';
const rows: Promise<{ id: number }>[] = [${plain}.find(1), ${suffixed}.findAsync(1), ${inPlace}.findAsync(1)];
// @ts-expect-error A wrong argument.
${suffixed}.find('one', () => {});`,
);

/** Whether a declaration has an object type with a member, other than the options. */
function listsMembers(declaration) {
  const withoutOptions = declaration.replace(/readonly (?:suffix|inPlace|include): [^;]+;/g, '');
  return /\{\s*[^\s}]/.test(withoutOptions);
}

test('the search finds the classes', () => {
  assert.ok(classes.length >= 100, `only ${classes.length}`);
  const samples = [/net"\).Socket$/, /events"\)/, /AsyncLocalStorage<any>$/];
  assert.deepEqual(
    samples.filter((sample) => !classes.some((type) => sample.test(type))),
    [],
  );
});

for (const version of ['5.9', '7']) {
  for (const strict of [true, false]) {
    test(`TypeScript ${version}, with strict ${strict ? 'on' : 'off'}: each view has a short declaration that a user can compile`, () => {
      const options = { module: 'node16', types: ['node'], lib: ['es2022'], strict };
      fs.rmSync(path.join(folder, 'out'), { recursive: true, force: true });
      const complaints = complaintsOf(version, folder, ['library.ts'], {
        ...options,
        ...emitting,
        skipLibCheck: true,
      });
      assert.equal(
        complaints.replace(/^library\.ts\((\d+),\d+\)/gm, (_, line) => views[line - 1]),
        '',
      );

      const declarations = fs
        .readFileSync(path.join(folder, 'out/library.d.ts'), 'utf8')
        .split('export declare const ')
        .slice(1);
      assert.equal(declarations.length, views.length);
      assert.deepEqual(
        views.filter((_, index) => listsMembers(declarations[index])),
        [],
      );

      assert.equal(
        complaintsOf(version, folder, ['user.ts'], { ...options, skipLibCheck: false }),
        '',
      );
    });
  }
}
