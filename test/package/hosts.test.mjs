// Bundles on the hosts that they end up on: some with Node's modules, an old Node, and browsers
// with no bundler.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { write } from '../../scripts/files.mjs';
import { nodeNamed, testOn } from '../harness/binaries.mjs';
import { visit } from '../harness/browsers.mjs';
import { bundlers } from '../harness/bundlers.mjs';
import { consumer, run, runScript } from '../harness/consumer.mjs';
import { blocksOf } from '../harness/examples.mjs';
import { tools } from '../harness/tools.mjs';

const folder = consumer();
const entry = path.join(folder, 'entry.js');

const results = `
import crypto from 'node:crypto';
import fs from 'node:fs';
import promisify from 'util.promisify';
import 'util.promisify/auto';
async function results() {
  const read = await promisify(fs.read)(fs.openSync('/dev/zero', 'r'), new Uint8Array(2), 0, 2, null);
  const pair = await promisify(crypto.generateKeyPair)('ed25519', {});
  return [read.bytesRead, Object.keys(read), Object.keys(pair)].join();
}`;
const expected = '2,bytesRead,buffer,publicKey,privateKey';

const withNodeModules = [
  ["webpack's electron-renderer target", 'webpack', { target: 'electron-renderer' }],
  ['esbuild for browsers, with built-ins external', 'esbuild', { external: ['node:*'] }],
];
for (const [title, name, options] of withNodeModules) {
  test(`${title} gives Node's objects`, async () => {
    write(entry, `${results}\nresults().then(console.log);`);
    const { code, warnings } = await bundlers[name](entry, options);
    assert.deepEqual(
      [warnings, runScript(process.execPath, folder, 'bundle.cjs', code)],
      [[], expected],
    );
  });
}

test("workerd with nodejs_compat gives Node's objects", async () => {
  write(
    entry,
    `${results}\nexport default { async test() { console.log('results', await results()); } };`,
  );
  // As Cloudflare's own tools bundle.
  const { code } = await bundlers.esbuild(entry, {
    format: 'esm',
    external: ['node:*'],
    conditions: ['workerd', 'worker', 'browser'],
  });
  write(path.join(folder, 'worker.mjs'), code);
  write(
    path.join(folder, 'config.capnp'),
    `
using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (services = [(name = "main", worker = (
  modules = [(name = "worker", esModule = embed "worker.mjs")],
  compatibilityDate = "2026-01-01",
  compatibilityFlags = ["nodejs_compat"],
))]);`,
  );
  assert.match(
    run(tools('bundlers')('workerd').default, ['test', 'config.capnp'], { cwd: folder }),
    new RegExp(`^results ${expected}$`, 'm'),
  );
});

const shimming = {
  'import of auto': "import 'util.promisify/auto'; import 'util.promisify/callbackify/auto';",
  'import of shim':
    "import { shim } from 'util.promisify'; import shimCallbackify from 'util.promisify/callbackify/shim'; shim(); shimCallbackify();",
  'require of auto': "require('util.promisify/auto'); require('util.promisify/callbackify/auto');",
  'require of shim':
    "require('util.promisify').shim(); require('util.promisify/callbackify').shim();",
};

/** It runs after the bundle, so that nothing in the bundle uses the package but to shim. */
const afterBundle = `
require('./bundle.cjs');
var fs = require('fs');
var util = require('util');
var read = util.callbackify(util.promisify(fs.read));
read(fs.openSync('/dev/zero', 'r'), Buffer.alloc(2), 0, 2, null, function (error, result) {
  console.log(Object.keys(result).join());
});`;

const notForBrowsers = [
  ['esbuild', { platform: 'node', target: 'node6' }],
  ['esbuild', { platform: 'neutral', format: 'cjs', target: 'node6' }],
  [
    'esbuild',
    { platform: 'neutral', format: 'cjs', target: 'node6', conditions: ['import', 'require'] },
  ],
  ['webpack', { target: 'node6' }],
  ['rollup', { exportConditions: ['node'] }],
  ['rollup', {}],
  ['rollup', { commonjs: false }],
];
for (const [name, options] of notForBrowsers) {
  for (const [way, source] of Object.entries(shimming).filter(
    ([each]) => options.commonjs !== false || each.startsWith('import'),
  )) {
    testOn(
      nodeNamed(6),
      `${name} with ${JSON.stringify(options)} keeps a bare ${way}`,
      async (binary) => {
        write(entry, source);
        const { code, warnings } = await bundlers[name](entry, options);
        write(path.join(folder, 'bundle.cjs'), code);
        assert.deepEqual(
          [warnings, runScript(binary, folder, 'after.cjs', afterBundle)],
          [[], 'bytesRead,buffer'],
        );
      },
    );
  }
}

const esModuleBundlers = [
  [
    'webpack',
    {
      target: 'node18',
      experiments: { outputModule: true },
      output: { path: folder, filename: 'out.js', module: true },
    },
    'true',
  ],
  ['esbuild', { platform: 'node', format: 'esm' }, 'false'],
  ['rollup', { format: 'es' }, 'false'],
];
for (const [name, options, findsUtil] of esModuleBundlers) {
  testOn(
    nodeNamed(18),
    `whether an ES module from ${name} finds util without process.getBuiltinModule`,
    async (binary) => {
      write(
        entry,
        "import promisify from 'util.promisify'; console.log(promisify.getPolyfill() !== promisify.implementation);",
      );
      assert.equal(
        runScript(binary, folder, 'bundle.mjs', (await bundlers[name](entry, options)).code),
        findsUtil,
      );
    },
  );
}

for (const browser of ['chromium', 'firefox']) {
  testOn(browser, 'the page in the docs works with no bundler', async (binary) => {
    const page = blocksOf('docs/runtimes.md').find(({ language }) => language === 'html').code;
    const reporter =
      "<script>console.log = (...args) => fetch('/', { method: 'POST', body: args.join(' ') });</script>";
    const fileAt = (url) =>
      url.endsWith('.mjs')
        ? fs.readFileSync(path.join(folder, url.replace('util-promisify-shim', 'util.promisify')))
        : reporter + page;
    assert.equal(await visit(browser, binary, '/', fileAt), /\/\/ → (.*)/.exec(page)[1]);
  });
}
