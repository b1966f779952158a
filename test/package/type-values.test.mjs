// A result is an ordinary value: it can be annotated, assigned, passed and returned. Each case is
// compiled alone.
import assert from 'node:assert/strict';
import path from 'node:path';
import { test } from 'node:test';
import { write } from '../../scripts/files.mjs';
import { complaintsOfEach } from '../harness/compilers.mjs';
import { consumer } from '../harness/consumer.mjs';

const declarations = `
import promisify, { type Promisified } from 'util.promisify';
import callbackify, { type Callbackified } from 'util.promisify/callbackify';
import { asCallback, fromCallback, fromPromise, promisifyAll, promisifyWith } from 'util.promisify/adapters';
import type { FromCallback, FromPromise, PromisifiedAll, PromisifiedWith } from 'util.promisify/adapters';

type Cb<Value> = (error: Error | null, value: Value) => void;
declare function get(key: string, callback: Cb<number>): void;
declare function list(callback: Cb<1>): void;
declare function list(prefix: string, callback: Cb<2>): void;
declare function find(id: number, limit?: number): Promise<string>;
declare class Client { size: number; get: typeof get; list: typeof list }
declare class Pool extends Client { end(callback: Cb<void>): void }
declare const client: Client;
declare const pool: Pool;
`;

/** Each call, and the exported type of its result. */
const results = [
  ['promisify(get)', 'Promisified<typeof get>'],
  ['promisify(list)', 'Promisified<typeof list>'],
  ['callbackify(find)', 'Callbackified<typeof find>'],
  ['promisifyWith(get)', 'PromisifiedWith<typeof get>'],
  ...['{ arity: 1 }', '{ position: 1 }', '{ multiArgs: true }'].map((options) => [
    `promisifyWith(list, ${options})`,
    `PromisifiedWith<typeof list, ${options}>`,
  ]),
  ['promisifyAll(client, { include: [/./] })', 'PromisifiedAll<Client, { include: RegExp[] }>'],
  ["promisifyAll(pool, { include: ['get'] })", "PromisifiedAll<Client, { include: ['get'] }>"],
  [
    'promisifyAll(get, { include: [], excludeMain: false })',
    'PromisifiedAll<typeof get, { include: []; excludeMain: false }>',
  ],
  ...[
    "{ include: ['get', 'list'], arity: 1 }",
    "{ include: ['get'] }",
    "{ suffix: 'Async' }",
    "{ suffix: 'Async', inPlace: true }",
  ].map((options) => [`promisifyAll(client, ${options})`, `PromisifiedAll<Client, ${options}>`]),
  ['fromCallback(list)', 'FromCallback<typeof list>'],
  ['fromPromise(find)', 'FromPromise<typeof find>'],
  ['fromPromise(find, { arity: 1 })', 'FromPromise<typeof find, { arity: 1 }>'],
  ['asCallback(find(1))', 'Promise<string>'],
];

/** Each call of a value of type `T`, the type of its result, and the constraint of `T`. */
const genericResults = [
  ['promisify(value)', 'Promisified<T>', 'Function'],
  ['promisifyWith(value)', 'PromisifiedWith<T>', 'Function'],
  ['promisifyWith(value, { arity: 1 })', 'PromisifiedWith<T, { arity: 1 }>', 'Function'],
  [
    "promisifyAll(value, { include: ['get'] })",
    "PromisifiedAll<T, { readonly include: readonly ['get'] }>",
    'object',
  ],
  ["promisifyAll(value, { suffix: 'Async' })", "PromisifiedAll<T, { suffix: 'Async' }>", 'object'],
  ['fromCallback(value)', 'FromCallback<T>', 'Function'],
  ['fromPromise(value)', 'FromPromise<T>', '(...args: any[]) => Promise<any>'],
];

/**
 * As many overloads of `post` as the types read. `tailOf` gives what follows the key in each. The
 * last takes any key, so a result shows whether they are in order.
 */
const overloads = (tailOf) =>
  [...Array(15).keys(), 'number'].map((id) => `declare function post(key: ${id}, ${tailOf(id)};`);
const takingCallback = overloads((id) => `params?: { id: 1 }, callback?: Cb<${id}>): void`);
const promising = overloads((id) => `params?: { id: 1 }, limit?: number): Promise<${id}>`);

const cases = [
  ...results.flatMap(([call, type]) => [
    `const result: ${type} = ${call};`,
    `let result = ${call}; result = ${call};`,
  ]),
  ...genericResults.map(
    ([call, type, constraint]) =>
      `function make<T extends ${constraint}>(value: T): ${type} { return ${call}; }`,
  ),
  "declare function use<T>(view: PromisifiedAll<T, { include: ['get'] }>): void; use<Client>(promisifyAll(client, { include: ['get'] }));",
  ...[
    ['const result: Promise<3> = promisify(post)(3);', ...takingCallback],
    ['const result: Promise<3> = promisify(post).call(null, 3);', ...takingCallback],
    ['const result: Promise<3> = fromCallback(post)(3);', ...takingCallback],
    [
      "const result: Promise<3> = promisifyAll({ post }, { include: ['post'] }).post(3);",
      ...takingCallback,
    ],
    ['callbackify(post)(3, (error, value): 3 => value);', ...promising],
    ['fromPromise(post)(3, (error, value): 3 => value);', ...promising],
  ].map((lines) => lines.join('\n')),
];

const folder = consumer();
const files = cases.map((code, index) => {
  const file = `case-${index}.ts`;
  write(path.join(folder, file), code + declarations);
  return file;
});

for (const version of ['5.0', '5.9', '6', '7']) {
  for (const strict of [true, false]) {
    test(`TypeScript ${version}, with strict ${strict ? 'on' : 'off'}: each result is an ordinary value`, () => {
      const options = { module: 'node16', types: [], skipLibCheck: true, strict };
      const complaints = complaintsOfEach(version, folder, files, options);
      assert.equal(
        complaints.replace(/^case-(\d+)\.ts/gm, (_, index) => cases[index].split('\n')[0]),
        '',
      );
    });
  }
}
