// The package as users install it: under the name `util.promisify`, on old and new runtimes.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { before, describe, test } from 'node:test';
import { entries } from '../../scripts/files.mjs';
import { nodeNamed, runFlags, testOn } from '../harness/binaries.mjs';
import { project, runScript, tarball } from '../harness/consumer.mjs';

const specifiers = [
  '',
  '/callbackify',
  '/adapters',
  ...entries.flatMap((each) => [`/${each}`, `/${each}.js`]),
].map((each) => `util.promisify${each}`);

const commonJs = `
if (typeof Promise === 'undefined') { global.Promise = require('bluebird'); }
require('util.promisify/auto');
${JSON.stringify(specifiers)}.forEach(function (specifier) { require(specifier); });
var promisify = require('util').promisify;
Promise.all([
  require('util.promisify/package.json').name,
  require('util.promisify').promisify === require('util.promisify'),
  promisify(require('fs').exists)(__filename),
  promisify(require('child_process').exec)('echo a'),
  promisify(require('dns').lookup)('127.0.0.1'),
  promisify(setTimeout)(10, 'v')
]).then(function (results) { console.log(JSON.stringify(results)); });`;
const commonJsResults = [
  'util-promisify-shim',
  true,
  true,
  { stdout: 'a\n', stderr: '' },
  { address: '127.0.0.1', family: 4 },
  'v',
];

const esModule = `
${specifiers.map((specifier) => `import '${specifier}';`).join('\n')}
import { createRequire } from 'module';
import main, { promisify, custom, shim } from 'util.promisify';
import implementation, { customPromisifyArgs } from 'util.promisify/implementation';
import callbackifyMain, { callbackify } from 'util.promisify/callbackify';
import { promisifyWith, promisifyAll, fromCallback, fromPromise, asCallback } from 'util.promisify/adapters';
const require = createRequire(import.meta.url);
console.log([
  main === promisify, main === require('util.promisify'), implementation === main.implementation,
  custom === shim().custom, customPromisifyArgs === main.customPromisifyArgs, callbackify === callbackifyMain,
  [promisifyWith, promisifyAll, fromCallback, fromPromise, asCallback].every((each) => typeof each === 'function'),
].join());`;

describe('installed from the tarball', () => {
  let folder;
  before(() => {
    folder = project({
      dependencies: { 'util.promisify': `file:${tarball()}`, bluebird: '3.7.2' },
    });
  });

  test('it has declarations, but no other TypeScript and no tests', () => {
    const files = fs.readdirSync(path.join(folder, 'node_modules/util.promisify'), {
      recursive: true,
    });
    assert.ok(files.includes('index.d.ts'));
    assert.deepEqual(
      files.filter((file) => /(?<!\.d)\.ts$|^(?:test|bench|scripts)/.test(file)),
      [],
    );
  });

  for (const name of ['0.8', '0.12', '10', '13.0', '26'].map(nodeNamed)) {
    testOn(name, 'every path loads, and real calls work', (binary) => {
      assert.deepEqual(JSON.parse(runScript(binary, folder, 'main.js', commonJs)), commonJsResults);
    });
  }

  for (const name of [...['12.22', '20', '26'].map(nodeNamed), 'bun', 'deno']) {
    testOn(name, 'import and require share one instance', (binary) => {
      assert.equal(
        runScript(binary, folder, 'main.mjs', esModule, runFlags(name)),
        Array(7).fill(true).join(),
      );
    });
  }

  testOn(
    nodeNamed(26),
    'the warning for a returned promise is emitted from node_modules too',
    (binary) => {
      const code =
        "process.on('warning', (warning) => console.log(warning.code)); require('util.promisify/implementation')(async () => {})();";
      assert.equal(runScript(binary, folder, 'warn.js', code), 'DEP0174');
    },
  );
});

describe('swapped in under xml2js 0.4.22 by `overrides`', () => {
  let folder;
  before(() => {
    // A later sax does not parse on Node 6.
    folder = project({
      dependencies: { xml2js: '0.4.22', sax: '1.2.4' },
      overrides: { 'util.promisify': `file:${tarball()}` },
    });
  });

  const code = `
require('xml2js').parseStringPromise('<a>text</a>').then(function (result) {
  var used = Object.keys(require.cache).filter(function (file) {
    return /util\\.promisify.dist.node.implementation\\.js$/.test(file);
  });
  console.log(JSON.stringify([result, used.length]));
});`;
  for (const name of ['6', '26'].map(nodeNamed)) {
    testOn(name, 'parseStringPromise works', (binary) => {
      assert.deepEqual(JSON.parse(runScript(binary, folder, 'main.js', code)), [{ a: 'text' }, 1]);
    });
  }
});
