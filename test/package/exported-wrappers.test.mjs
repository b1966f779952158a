// A library exports wrappers. Its declarations name a type of this package only where a function
// type cannot say it, so that users with an old compiler can read them.
//
// Two faults are the old compilers' own, and annotating the export avoids them. TypeScript 5.0 and
// earlier declare two parameters named `callback` if an earlier one has that name. Without
// `strictNullChecks`, 5.4 and earlier drop the `| null` of a callback's error.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { write } from '../../scripts/files.mjs';
import { complaintsOf, emitting } from '../harness/compilers.mjs';
import { consumer } from '../harness/consumer.mjs';

const takingCallback = [
  '(key: string, callback: Cb<1 | 2>) => void',
  '(key: string, limit?: number, callback?: Cb<1>) => void',
  '(key: string, done?: Cb<1>, progress?: (percent: number) => void) => void',
  '(this: Date | void, key: string, callback: Cb<1>) => void',
  '(this: Date & { id: 1 }, key: string, callback: Cb<1>) => void',
  '<Value>(value: Value, callback: Cb<Value>) => void',
  '{ (key: string, callback: Cb<1>): void; (this: Date | Error, key: string, limit: number, callback: Cb<2>): void }',
  '((callback: Cb<1>) => void) & { __promisify__(this: Date | void, key: string): Promise<2> }',
];
const toPromise = [
  'promisify(fn)',
  'fromCallback(fn)',
  "promisifyAll({ fn }, { include: ['fn'] }).fn",
  ...[
    'arity: 1',
    'position: 1',
    'multiArgs: true',
    "multiArgs: ['first', 'second']",
    "style: 'sync'",
    'context: new Date()',
  ].map((option) => `promisifyWith(fn, { ${option} })`),
];

const promising = [
  '() => Promise<void>',
  '(key: string) => Promise<1>',
  '(this: Date | void, key: string, limit?: number) => Promise<1 | 2>',
  '<Value>(value: Value) => Promise<Value>',
];
const toCallback = ['callbackify(fn)', 'fromPromise(fn)', 'fromPromise(fn, { arity: 1 })'];

const combine = (types, calls) =>
  types.flatMap((type) => calls.map((call) => `((fn: ${type}) => ${call})(null!)`));
const wrappers = [...combine(takingCallback, toPromise), ...combine(promising, toCallback)];

const folder = consumer();
write(
  path.join(folder, 'library.ts'),
  `
import promisify = require('util.promisify');
import callbackify = require('util.promisify/callbackify');
import { fromCallback, fromPromise, promisifyAll, promisifyWith } from 'util.promisify/adapters';
export type Cb<Value> = (error: Error | null, value: Value) => void;
export type Owner = Date | Error;
declare function owned(this: Owner, callback: Cb<1>): void;
export const keepsName = promisifyWith(owned, { arity: 0 });
export const open = <Value>(fn: (key: string) => Promise<Value>) => callbackify(fn);
${wrappers.map((wrapper, index) => `export const wrapper${index} = ${wrapper};`).join('\n')}`,
);

/** The first two add `call`, `apply` and `bind` to overloads. The last has an error's fields. */
const needed = ['Overloads', 'Methods', 'SystemError'];

for (const version of ['5.0', '5.9', '6', '7']) {
  for (const strict of [true, false]) {
    test(`TypeScript ${version}, with strict ${strict ? 'on' : 'off'}: a wrapper is declared as a function type, which 4.7 and 4.9 can read`, () => {
      const options = { module: 'node16', moduleResolution: 'node16', types: [], strict };
      assert.equal(complaintsOf(version, folder, ['library.ts'], { ...options, ...emitting }), '');

      const text = fs.readFileSync(path.join(folder, 'out/library.d.ts'), 'utf8');
      const named = new Set(text.match(/(?<=import\("[^"]*"\)\.)\w+/g));
      assert.ok(named.has('SystemError'), 'the search finds names');
      assert.deepEqual(
        [...named].filter((name) => !needed.includes(name)),
        [],
      );
      assert.match(text, /keepsName: \(this: Owner\) => Promise<1>;/);

      for (const old of ['4.7', '4.9']) {
        assert.equal(complaintsOf(old, folder, ['out/library.d.ts'], options), '');
      }
    });
  }
}
