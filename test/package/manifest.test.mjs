// package.json lists each public path by one rule. publint objects to the first three choices.
//
// - Each export is an array that ends in a plain path, since Node 13.0 and the es-shims checker read
//   no conditions.
// - `require` reaches the build for browsers only under `module` or `import`. Jest's jsdom
//   environment also sets `browser`, but it has `util`, and its `require` has neither of the two.
// - One declaration serves both formats. Only bundlers get the ES modules, and they read `export =`
//   as a default with names.
// - `require` comes before `import`, since Metro and esbuild can have both on at once, and a
//   `require` must still give the function.
// - `auto` and `shim` get the whole build everywhere. For webpack and Rspack that is CommonJS, since
//   they do not follow a `require` in an `.mjs` file.
// - Each path is listed. With a `./*` pattern, most fail on Node 12.18, 13.10 and 14.2.
// - Each nested condition has a `default`, since Jest's resolver does not go back up.
// - `types/` is exported by plain patterns, since users' declarations name its types. TypeScript 4
//   cannot read a pattern in an array, so the es-shims checker's two complaints stand.
// - `browser` redirects the ES modules, since Metro may set no condition. For CommonJS Metro takes
//   the `.native.js` files, as browserify must keep `util`.
// - `sideEffects` has all CommonJS, or Rollup would drop a required shim.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { test } from 'node:test';
import { entries, needsUtil, pathsOf } from '../../scripts/files.mjs';
import { consumer } from '../harness/consumer.mjs';

const folder = consumer();
const installed = path.join(folder, 'node_modules/util.promisify');
const manifest = JSON.parse(fs.readFileSync(path.join(installed, 'package.json')));

function targetsOf(entry) {
  const file = `./${entry}.js`;
  if (needsUtil(entry)) {
    const whole = {
      node: file,
      webpack: file,
      require: file,
      import: `./dist/node-esm/${entry}.mjs`,
    };
    return [{ types: `./${entry}.d.ts`, ...whole, default: file }, file];
  }
  const choosing = (forBrowsers, whole) => ({
    browser: forBrowsers,
    'react-native': forBrowsers,
    default: whole,
  });
  const commonJs = choosing(`./dist/browser/${entry}.js`, file);
  return [
    {
      ...(entry.startsWith('adapters/') && { 'types@<5.0': `./dist/legacy/${entry}.d.ts` }),
      types: `./${entry}.d.ts`,
      node: file,
      require: { module: commonJs, import: commonJs, default: file },
      import: choosing(`./dist/esm/${entry}.mjs`, `./dist/node-esm/${entry}.mjs`),
      default: file,
    },
    file,
  ];
}

const leavesOf = (target) =>
  typeof target === 'string' ? [target] : Object.values(target).flatMap(leavesOf);

test('each spelling of each public path has the conditions of its kind, in order, and its files exist', () => {
  const expected = Object.fromEntries(
    entries.flatMap((entry) => pathsOf(entry).map((each) => [each, targetsOf(entry)])),
  );
  const asText = (pairs) =>
    Object.fromEntries(pairs.map(([key, target]) => [key, JSON.stringify(target)]));
  assert.deepEqual(
    asText(Object.entries(manifest.exports).filter(([key]) => !/^\.\/(?:dist|package)/.test(key))),
    asText(Object.entries(expected)),
  );
  assert.deepEqual(
    leavesOf(expected).filter((file) => !fs.existsSync(path.join(installed, file))),
    [],
  );
});

test('the browser field leads each ES module but auto and shim to its namesake for browsers', () => {
  assert.deepEqual(
    Object.entries(manifest.browser).filter(([, target]) => target),
    entries
      .filter((entry) => !needsUtil(entry))
      .map((entry) => [
        `./dist/node-esm/redirected/${entry}.mjs`,
        `./dist/esm/linked/${entry}.mjs`,
      ]),
  );
});

test('each file of types has a path by which a declaration can name it', () => {
  const { resolve } = createRequire(path.join(folder, 'package.json'));
  for (const types of ['dist/declarations/types', 'dist/legacy/types']) {
    for (const file of fs.readdirSync(path.join(installed, types))) {
      assert.equal(
        resolve(`util.promisify/${types}/${path.basename(file, '.d.ts')}`),
        path.join(installed, types, file),
      );
    }
  }
});

/** The types that the compiler writes into users' declarations. */
const nameable = {
  'dist/declarations/types/by-arity.d.ts': ['SystemError'],
  'dist/declarations/types/callbackify.d.ts': ['CallbackSignatures', 'NodeCallback'],
  'dist/declarations/types/dual.d.ts': ['MakeFromCallback', 'MakeFromPromise'],
  'dist/declarations/types/entries.d.ts': [
    'Polyfill',
    'Implementation',
    'Index',
    'CallbackifyIndex',
  ],
  'dist/declarations/types/given.d.ts': ['IsGiven'],
  'dist/declarations/types/overloads.d.ts': [
    'Methods',
    'Overloads',
    'Calls',
    'OverloadedOr',
    'Method',
    'Plain',
    'WithMethods',
  ],
  'dist/declarations/types/promisify-all.d.ts': [
    'Replaced',
    'Twins',
    'Main',
    'PromisifyAll',
    'Kept',
  ],
  'dist/declarations/types/promisify-with.d.ts': [
    'PromisifiedWith',
    'PromisifyWith',
    'ChangesCall',
    'TakesCallback',
  ],
  'dist/declarations/types/promisify.d.ts': ['Full', 'Others', 'Wrapper', 'MerelyAcceptsCallback'],
  'dist/declarations/types/signatures.d.ts': [
    'Signatures',
    'CallbackParameters',
    'Tail',
    'FirstValue',
  ],
  'dist/declarations/types/tasks.d.ts': ['IsTask'],
  'dist/declarations/types/tuples.d.ts': ['After', 'Concatenated'],
  'dist/legacy/types/by-arity.d.ts': ['SystemError'],
  'dist/legacy/types/dual.d.ts': ['MakeFromCallback', 'MakeFromPromise'],
  'dist/legacy/types/entries.d.ts': ['Polyfill', 'Implementation', 'Index', 'CallbackifyIndex'],
  'dist/legacy/types/promisify-all.d.ts': ['PromisifyAll'],
  'dist/legacy/types/promisify-with.d.ts': ['PromisifiedWith', 'PromisifyWith'],
};

test("each type that users' declarations name is still in its file", () => {
  for (const [file, names] of Object.entries(nameable)) {
    const text = fs.readFileSync(path.join(installed, file), 'utf8');
    const exported = text.match(/(?<=^export (?:type|interface|declare const) )\w+/gm);
    assert.deepEqual(
      names.filter((name) => !exported.includes(name)),
      [],
      file,
    );
  }
});

test('each build has the line comments of the source', () => {
  for (const file of [
    'node/implementation.js',
    'browser/implementation.js',
    'node-esm/linked/implementation.mjs',
    'esm/linked/implementation.mjs',
  ]) {
    assert.match(
      fs.readFileSync(path.join(installed, 'dist', file), 'utf8'),
      /\/\/ A wrapper is its own promise form/,
      file,
    );
  }
});

test("Node's build has the doc comments too", () => {
  assert.match(
    fs.readFileSync(path.join(installed, 'dist/node/shim.js'), 'utf8'),
    /\/\*\* Installs the polyfill/,
  );
});
