// Runs every example in the README, the docs and examples/. A comment `// → text` is a line that the
// example must print. TypeScript examples are compiled, and links between pages are followed.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { root, write } from '../scripts/files.mjs';

const read = (file) => fs.readFileSync(path.join(root, file), 'utf8');
const filesIn = (folder) => fs.readdirSync(path.join(root, folder)).map((name) => `${folder}/${name}`);
const pages = ['README.md', ...filesIn('docs')];

function node(...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: root, encoding: 'utf8', timeout: 120_000 });
  assert.equal(status, 0, stdout + stderr);
  return stdout;
}

function assertPrints(file) {
  const expected = [...read(file).matchAll(/\/\/ → (.*)/g)].map(([, line]) => `${line}\n`);
  assert.notEqual(expected.length, 0, 'an example must show what it prints');
  assert.equal(node(file), expected.join(''));
}

/** Saves a block inside the checkout, where the package can be required by its own name. */
function save(page, line, extension, code) {
  const file = `.cache/docs/${path.basename(page, '.md')}-${line}.${extension}`;
  write(path.join(root, file), code);
  return file;
}

const checks = {
  js: (page, line, code) => assertPrints(save(page, line, /^import /m.test(code) ? 'mjs' : 'cjs', code)),
  ts: (page, line, code) => node(
    'node_modules/typescript/bin/tsc', '--strict', '--noEmit', '--skipLibCheck', '--module', 'node16', '--target', 'es2022',
    save(page, line, 'mts', code),
  ),
  json: (page, line, code) => assert.equal(typeof JSON.parse(code), 'object'),
  sh(page, line, code) {
    const { scripts } = JSON.parse(read('package.json'));
    assert.deepEqual([...code.matchAll(/npm run ([\w:]+)/g)].filter(([, name]) => !(name in scripts)), []);
  },
};

for (const file of filesIn('examples')) {
  test(file, () => assertPrints(file));
}

for (const page of pages) {
  const text = read(page);
  for (const { 1: language, 2: code, index } of text.matchAll(/^```(\w*)\n(.*?)^```$/gms)) {
    const line = text.slice(0, index).split('\n').length;
    test(`${page}, line ${line}`, () => checks[language](page, line, code));
  }

  test(`${page} links to pages and headings that exist`, () => {
    for (const [, file, anchor] of text.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)) {
      const headings = read(file ? path.join(path.dirname(page), file) : page).match(/^#+ .*/gm) ?? [];
      const anchors = headings.map((heading) => heading.toLowerCase().replace(/^#+ |[^\w -]/g, '').replaceAll(' ', '-'));
      assert.ok(!anchor || anchors.includes(anchor), `${file}#${anchor}`);
    }
  });
}
