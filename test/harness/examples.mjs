// The examples in the docs.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { root } from '../../scripts/files.mjs';
import { run } from './consumer.mjs';

export const read = (file) => fs.readFileSync(path.resolve(root, file), 'utf8');

/** Each block of code in a page, with its line and the heading that it is under. */
export function blocksOf(page) {
  const text = read(page);
  return [...text.matchAll(/^```(\w*)\n(.*?)^```$/gms)].map(({ 1: language, 2: code, index }) => {
    const before = text.slice(0, index);
    return {
      language,
      code,
      line: before.split('\n').length,
      heading: [...before.matchAll(/^#+ (.*)/gm)].at(-1)[1],
    };
  });
}

export const needsClient = (code) =>
  /from '(?:mysql|q|redis|sinon|sqlite3|\.\/greeter\.mjs)'/.test(code);

/** Runs a file. Each comment `// → text` is a line that it must print. */
export function assertPrints(file, env) {
  const expected = [...read(file).matchAll(/\/\/ → (.*)/g)].map(([, line]) => `${line}\n`);
  assert.notEqual(expected.length, 0, 'an example must show what it prints');
  assert.equal(
    run(process.execPath, [file], {
      cwd: root,
      env: { ...process.env, NODE_OPTIONS: '--disable-warning=DEP0174', ...env },
    }),
    expected.join(''),
  );
}
