// Runs every example in the README, the docs and examples/. A comment `// → text` is a line that
// the example must print. TypeScript examples are compiled, and links between pages are followed.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { root, write } from '../scripts/files.mjs';
import { run } from './harness/consumer.mjs';
import { assertPrints, blocksOf, needsClient, read } from './harness/examples.mjs';

const filesIn = (folder) =>
  fs.readdirSync(path.join(root, folder)).map((name) => `${folder}/${name}`);
const pages = ['README.md', 'CHANGELOG.md', ...filesIn('docs')];

/** Saves a block inside the checkout, where the package can be required by its own name. */
function save(page, line, extension, code) {
  const file = path.join(root, `.cache/docs/${path.basename(page, '.md')}-${line}.${extension}`);
  write(file, code);
  return file;
}

const scriptsIn = (code) => [...code.matchAll(/npm run ([\w:]+)/g)].map(([, name]) => name);

/** Of a shell block, only the names of its npm scripts are checked here. */
const isChecked = ({ language, code }) => language !== 'sh' || scriptsIn(code).length > 0;

const checks = {
  js: (page, line, code) =>
    assertPrints(save(page, line, /^import /m.test(code) ? 'mjs' : 'cjs', code)),
  ts: (page, line, code) =>
    run(
      process.execPath,
      [
        'node_modules/typescript/bin/tsc',
        '--strict',
        '--noEmit',
        '--skipLibCheck',
        '--module',
        'node16',
        '--target',
        'es2022',
        save(page, line, 'mts', code),
      ],
      { cwd: root },
    ),
  sh(page, line, code) {
    const { scripts } = JSON.parse(read('package.json'));
    assert.deepEqual(
      scriptsIn(code).filter((name) => !(name in scripts)),
      [],
    );
  },
};

for (const file of filesIn('examples')) {
  test(file, () => assertPrints(path.join(root, file)));
}

test('the README has an example that is run', () => {
  assert.ok(blocksOf('README.md').some(({ language }) => language === 'js'));
});

for (const page of pages) {
  const text = read(page);
  test(`${page} has no block of code that the search misses`, () => {
    assert.equal(blocksOf(page).length * 2, text.match(/^ *```/gm)?.length ?? 0);
  });

  for (const { language, code, line } of blocksOf(page).filter(isChecked)) {
    const skip =
      (needsClient(code) && 'test:clients runs it, with the real client') ||
      (language === 'html' && 'test:package opens it in browsers');
    const claim = language === 'sh' ? ' names scripts that exist' : '';
    test(`${page}, line ${line}${claim}`, { skip }, () => checks[language](page, line, code));
  }

  const links = [...text.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)];
  const skip = links.length === 0 && 'it has no links';
  test(`${page} links to pages and headings that exist`, { skip }, () => {
    for (const [, file, anchor] of links) {
      const headings =
        read(file ? path.join(path.dirname(page), file) : page).match(/^#+ .*/gm) ?? [];
      const anchors = headings.map((heading) =>
        heading
          .toLowerCase()
          .replace(/^#+ |[^\w -]/g, '')
          .replaceAll(' ', '-'),
      );
      assert.ok(!anchor || anchors.includes(anchor), `${file}#${anchor}`);
    }
  });
}

const { version } = JSON.parse(read('package.json'));

test("each tarball that the docs name with a version has package.json's", () => {
  const named = pages.flatMap((page) => read(page).match(/(?<=shim-)\d[\w.-]*(?=\.tgz)/g) ?? []);
  assert.deepEqual([...new Set(named)], [version]);
});

test("the changelog starts with package.json's version", () => {
  assert.equal(/^## (.*)/m.exec(read('CHANGELOG.md'))[1], version);
});
