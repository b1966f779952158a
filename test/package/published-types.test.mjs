// Calls all that takes an error-first callback in published typings, through promisify and
// promisifyAll. The right result is the type of the callback's value in the original's call.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { write } from '../../scripts/files.mjs';
import { findCalls, untypedCalls, wrongCalls } from '../harness/callback-calls.mjs';
import { complaintsOf } from '../harness/compilers.mjs';
import { consumer } from '../harness/consumer.mjs';
import { toolFile } from '../harness/tools.mjs';

/** Each package, and the fewest calls that the search must find in it. */
const packages = {
  async: 91,
  bcryptjs: 4,
  'fs-extra': 92,
  jsonwebtoken: 7,
  ldapjs: 18,
  mongodb: 184,
  mysql: 43,
  nedb: 16,
  nodemailer: 4,
  pg: 19,
  pug: 4,
  redis: 3363,
  request: 81,
  sqlite3: 43,
  ssh2: 86,
};

const verbs = ['get', 'post', 'put', 'head', 'patch', 'del', 'delete'];

/** The calls that have no right result, by reason. `exceptions.ts` has the first two shapes. */
const untyped = {
  'The callback is a union of functions': [
    'pg.Client.connect()',
    'pg.ClientBase.connect()',
    'pg.PoolClient.connect()',
  ],
  'An earlier overload takes the callback for its optional `any`': ['nedb.find(query)'],
  'The search gives a generic interface `any` for its options, which then take the callback':
    verbs.flatMap((verb) => [
      `request.RequestAPI.${verb}(uri)`,
      `request.DefaultUriUrlRequestApi.${verb}(uri)`,
      `request.DefaultUriUrlRequestApi.${verb}()`,
    ]),
};

const ofBoth = {
  'A type parameter becomes its constraint, where the compiler takes its default or infers it': [
    'mongodb.Collection.aggregate()',
    'mongodb.Collection.aggregate(pipeline)',
    'mongodb.Collection.aggregate(pipeline, options)',
    'mongodb.Db.collection(name)',
    'mongodb.Db.collection(name, options)',
    'mongodb.Db.createCollection(name)',
    'mongodb.Db.createCollection(name, options)',
    'mongodb.Db.renameCollection(fromCollection, toCollection)',
    'mongodb.Db.renameCollection(fromCollection, toCollection, options)',
    'nedb.insert(newDocs)',
    ...['Client', 'ClientBase', 'Pool', 'PoolClient'].flatMap((owner) => [
      `pg.${owner}.query(queryText, values)`,
      `pg.${owner}.query(queryTextOrConfig)`,
    ]),
  ],
  'Of two optional error-first callbacks, the last is taken': [
    'sqlite3.Database.each(sql)',
    'sqlite3.Database.each(sql, params)',
    'sqlite3.RunResult.each()',
    'sqlite3.RunResult.each(params)',
    'sqlite3.Statement.each()',
    'sqlite3.Statement.each(params)',
  ],
};

/** The calls whose result is wrong, by reason. The docs state each as a limit. */
const exceptions = {
  promisify: {
    ...ofBoth,
    'An earlier overload ends in options that a function fits, and gives `unknown`': [
      'pug.render(template)',
      'pug.renderFile(path)',
    ],
  },
  promisifyAll: {
    ...ofBoth,
    'The adapters take the last function for the callback, though it is a listener': [
      'bcryptjs.compare(password, hash)',
      'bcryptjs.hash(password, salt)',
    ],
  },
};

const folder = consumer();
fs.cpSync(toolFile('typings', ''), path.join(folder, 'node_modules'), { recursive: true });
const groups = findCalls(folder, Object.keys(packages));

const listed = (byReason) => Object.values(byReason).flat().sort();
const namesOf = (calls) => calls.map(({ name }) => name).sort();

test('the search finds the calls of each package', () => {
  assert.deepEqual(
    Object.entries(packages).filter(([, fewest], index) => groups[index].length < fewest),
    [],
  );
});

for (const version of ['5.9', '7']) {
  test(`TypeScript ${version}: only the very type counts as right`, () => {
    const results = ['string', 'any', 'unknown', 'never', 'void', "'a'", 'string | undefined'];
    const calls = results.map((result) => ({
      given: `fn: { (done: (error: Error, value: string) => void): void; __promisify__(): Promise<${result}> }`,
      args: [],
    }));
    assert.deepEqual(wrongCalls(version, folder, calls, 'promisify'), calls.slice(1));
  });

  test(`TypeScript ${version}: a view of simple-git gives a promise, and no chain`, () => {
    write(
      path.join(folder, 'git.ts'),
      `import type { SimpleGit, StatusResult } from 'simple-git';
      import { promisifyAll } from 'util.promisify/adapters';
      declare const git: SimpleGit;
      git.status().log();
      export const status: Promise<StatusResult> = promisifyAll(git, { include: ['status'] }).status();
      promisifyAll(git, { suffix: 'Async' }).status().log();
      // @ts-expect-error
      promisifyAll(git, { include: ['status'] }).status().log();`,
    );
    const options = { module: 'node16', types: ['node'], skipLibCheck: true };
    assert.equal(complaintsOf(version, folder, ['git.ts'], options), '');
  });

  test(`TypeScript ${version}, on published typings`, async (t) => {
    const leftOut = untypedCalls(version, folder, groups.flat());
    assert.deepEqual(namesOf(leftOut), listed(untyped));
    const calls = groups.flat().filter((call) => !leftOut.includes(call));

    function wrongWith(converter) {
      const wrong = wrongCalls(version, folder, calls, converter);
      t.diagnostic(`${converter}: ${calls.length - wrong.length} of ${calls.length} are right`);
      return wrong;
    }

    for (const [converter, byReason] of Object.entries(exceptions)) {
      await t.test(`${converter} gives the right result, but for the named exceptions`, () => {
        assert.deepEqual(namesOf(wrongWith(converter)), listed(byReason));
      });
    }

    await t.test("of those exceptions, Node's types are right only for sqlite3's each", () => {
      const wrong = namesOf(wrongWith("Node's types"));
      assert.deepEqual(
        listed(exceptions.promisify).filter((name) => !wrong.includes(name)),
        ['sqlite3.Database.each(sql)', 'sqlite3.RunResult.each()', 'sqlite3.Statement.each()'],
      );
    });
  });
}
