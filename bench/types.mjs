// What a call of promisify costs the compiler, in type instantiations. The count does not vary
// between runs.
import assert from 'node:assert/strict';
import path from 'node:path';
import ts from 'typescript';
import { write } from '../scripts/files.mjs';
import { consumer } from '../test/harness/consumer.mjs';
import { shown, table, target } from './report.mjs';

const CALLS = 200;

/**
 * The parameter lists of each kind of original. Every original has types of its own, so that none
 * is cached.
 */
const originals = {
  'a plain function': (options, callback) => [
    `name: string, options: ${options}, callback: ${callback}`,
  ],
  'optional arguments': (options, callback) => [
    `name: string, options?: ${options}, callback?: ${callback}`,
  ],
  'two overloads': (options, callback) => [
    `name: string, callback: ${callback}`,
    `name: string, options: ${options}, callback: ${callback}`,
  ],
};

function instantiations(folder, listsOf, calls) {
  const file = path.join(folder, 'calls.ts');
  write(
    file,
    [
      "import promisify = require('util.promisify');",
      ...Array.from({ length: calls }, (_, id) => [
        ...listsOf(
          `{ limit${id}: number }`,
          `(error: Error | null, value: { row${id}: string }) => void`,
        ).map((list) => `declare function load${id}(${list}): void;`),
        `promisify(load${id})('a', { limit${id}: 1 });`,
      ]).flat(),
    ].join('\n'),
  );
  const program = ts.createProgram([file], {
    strict: true,
    module: ts.ModuleKind.Node16,
    types: [],
  });
  assert.deepEqual(
    program
      .getSemanticDiagnostics(program.getSourceFile(file))
      .map(({ messageText }) => messageText),
    [],
  );
  return program.getInstantiationCount();
}

export function types() {
  const folder = consumer();
  const rows = Object.entries(originals).map(([name, listsOf]) => [
    name,
    (instantiations(folder, listsOf, CALLS + 1) - instantiations(folder, listsOf, 1)) / CALLS,
  ]);
  table(
    `TypeScript ${ts.version}`,
    ['Original', 'Instantiations a call'],
    rows.map(([name, figure]) => [name, shown(figure)]),
  );
  target('type instantiations for a plain call', { figure: rows[0][1] }, 900);
}
