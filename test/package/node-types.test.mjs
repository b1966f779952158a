// Converts every function and method of @types/node that takes a callback.
import assert from 'node:assert/strict';
import path from 'node:path';
import { test } from 'node:test';
import { write } from '../../scripts/files.mjs';
import { complaintsOfEach, currentNodeTypes } from '../harness/compilers.mjs';
import { consumer } from '../harness/consumer.mjs';
import { readNodeApi } from '../harness/typings.mjs';

const folder = consumer({ '@types/node': currentNodeTypes });
const { groups: itemGroups, functionsOf, typeOf } = readNodeApi(folder);

function isCallback(type) {
  if (type.isUnion()) {
    return type.types.some(isCallback);
  }
  return type.getCallSignatures().length > 0 || type.symbol?.name === 'Function';
}

const takesCallback = (type) =>
  type.getCallSignatures().some(({ parameters }) => parameters.map(typeOf).some(isCallback));

/** The functions of each module, and the global ones. */
const groups = itemGroups
  .map((items) => items.flatMap(functionsOf).filter(({ type }) => takesCallback(type)))
  .map((functions) => functions.map(({ code }) => code))
  .filter((group) => group.length > 0);

const files = groups.map((group, index) => {
  const file = `group-${index}.ts`;
  const lines = [
    ...group.map((type) => `(fn: ${type}) => [promisify(fn), fromCallback(fn)];`),
    "import promisify = require('util.promisify');",
    "import { fromCallback } from 'util.promisify/adapters';",
  ];
  write(path.join(folder, file), lines.join('\n'));
  return file;
});

test('the search finds functions and methods of every kind', () => {
  const all = groups.flat();
  assert.ok(all.length >= 1500, `only ${all.length}`);
  const samples = [
    /fs"\).readFile$/,
    /realpath.native$/,
    /inspector"\).Session>.'post'/,
    /process"\)>.'nextTick'/,
    /queueMicrotask/,
  ];
  assert.deepEqual(
    samples.filter((sample) => !all.some((type) => sample.test(type))),
    [],
  );
});

for (const version of ['5.9', '7']) {
  for (const strict of [true, false]) {
    test(`TypeScript ${version}, with strict ${strict ? 'on' : 'off'}: promisify and fromCallback take each of them`, () => {
      const options = {
        module: 'node16',
        types: ['node'],
        lib: ['es2022'],
        skipLibCheck: true,
        strict,
      };
      const complaints = complaintsOfEach(version, folder, files, options);
      assert.equal(
        complaints.replace(
          /^group-(\d+)\.ts\((\d+),\d+\)/gm,
          (_, index, line) => groups[index][line - 1],
        ),
        '',
      );
    });
  }
}
