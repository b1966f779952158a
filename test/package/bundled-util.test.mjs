// auto and shim in bundles for browsers and React Native: with the old `util` package, which has no
// promisify, with a host's own, and with none.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { write } from '../../scripts/files.mjs';
import { nodeNamed, testOn } from '../harness/binaries.mjs';
import { visit } from '../harness/browsers.mjs';
import { bundlers, lineFrom } from '../harness/bundlers.mjs';
import { consumer, runScript } from '../harness/consumer.mjs';

const withUtil = consumer({ util: '0.10.4' });
const withoutUtil = consumer();

function save(folder, code) {
  write(path.join(folder, 'entry.js'), code);
  return path.join(folder, 'entry.js');
}

/** Each way to install both functions. */
const ways = {
  'require of auto': "require('util.promisify/auto'); require('util.promisify/callbackify/auto');",
  'require of shim':
    "require('util.promisify/shim')(); require('util.promisify/callbackify/shim')();",
  'import of auto': "import 'util.promisify/auto'; import 'util.promisify/callbackify/auto';",
  'import of shim': `import shim from 'util.promisify/shim';
    import shimCallbackify from 'util.promisify/callbackify/shim';
    shim(); shimCallbackify();`,
};
const isImport = (way) => way.startsWith('import');
const takingUtil = (way) =>
  isImport(way) ? "import util from 'util';" : "var util = require('util');";
const usingUtil = `
util.callbackify(util.promisify(setTimeout))(1, 'v', function (error, value) { console.log(value); });`;

const optional = { allowOptionalDependencies: true };
const reactNative = {
  ...optional,
  resolverMainFields: ['react-native', 'browser', 'main'],
  unstable_conditionNames: ['react-native'],
};
const rollup = { browser: true, preferBuiltins: false, format: 'iife' };
const tools = [
  ['webpack 5', 'webpack'],
  ['Rspack', 'rspack'],
  ['esbuild', 'esbuild'],
  ['Vite', 'vite'],
  ['Rolldown', 'rolldown'],
  ['Rollup with the require condition on', 'rollup', { ...rollup, exportConditions: ['require'] }],
  ['Metro', 'metro', optional],
  ["Metro with React Native's fields", 'metro', reactNative],
  [
    "React Native 0.76's Metro, without exports",
    'metro81',
    { ...reactNative, unstable_enablePackageExports: false },
  ],
  [
    "React Native 0.76's Metro, with exports",
    'metro81',
    {
      ...reactNative,
      unstable_enablePackageExports: true,
      unstable_conditionNames: ['require', 'import', 'react-native'],
    },
  ],
];

for (const [title, name, options] of tools) {
  for (const [way, source] of Object.entries(ways)) {
    test(`with ${title}, ${way} installs on util 0.10`, { timeout: 120_000 }, async () => {
      const entry = save(withUtil, source + takingUtil(way) + usingUtil);
      const { code, warnings } = await bundlers[name](entry, options);
      assert.deepEqual([warnings, await lineFrom(code)], [[], 'v']);
    });
  }

  test(`with ${title}, the other entry points pull in no util`, { timeout: 120_000 }, async () => {
    const source = `import { shim } from 'util.promisify';
      import getPolyfill from 'util.promisify/polyfill';
      import { asCallback } from 'util.promisify/adapters';
      asCallback(shim()(setTimeout)(1, shim() === getPolyfill()), (_, isSame) => console.log(isSame));`;
    const { code, warnings } = await bundlers[name](save(withUtil, source), options);
    assert.deepEqual([warnings, /debuglog/.test(code), await lineFrom(code)], [[], false, true]);
  });
}

const withNoPlugin = ['Rollup with no CommonJS plugin', 'rollup', { ...rollup, commonjs: false }];
const plainRollup = ['Rollup', 'rollup', rollup];

for (const [title, name, options] of [...tools, plainRollup, withNoPlugin]) {
  test(`with ${title} and no util, auto builds and runs`, { timeout: 120_000 }, async () => {
    const hasRequire = options?.commonjs !== false;
    for (const way of ['import of auto', ...(hasRequire ? ['require of auto'] : [])]) {
      const entry = save(withoutUtil, `${ways[way]} console.log('ran');`);
      const { code, warnings } = await bundlers[name](entry, options);
      const others = warnings.filter((each) => !/\butil\b(?!\.)/.test(each.message ?? each));
      assert.deepEqual([others, await lineFrom(code)], [[], 'ran'], way);
    }
  });
}

// What docs/troubleshooting.md warns of.
test('a bare Metro with no util refuses auto', { timeout: 120_000 }, async () => {
  const entry = save(withoutUtil, ways['require of auto']);
  await assert.rejects(bundlers.metro(entry), /Unable to resolve module util /);
});

test("Rollup's default settings follow a require of auto to util, but not an import", async () => {
  for (const [way, type] of [
    ['require of auto', 'function'],
    ['import of auto', 'undefined'],
  ]) {
    const source = `${ways[way]}${takingUtil(way)} console.log(typeof util.promisify);`;
    const { code } = await bundlers.rollup(save(withUtil, source), rollup);
    assert.equal(await lineFrom(code), type, way);
  }
});

test("the root's shim() installs nothing in a bundle for browsers", async () => {
  const source = "require('util.promisify').shim(); console.log(typeof require('util').promisify);";
  const { code } = await bundlers.esbuild(save(withUtil, source));
  assert.equal(await lineFrom(code), 'undefined');
});

const comparing = `
const util = require('util');
const own = [util.promisify, util.callbackify];
require('./bundle.cjs');
console.log([util.promisify === own[0], util.callbackify === own[1]].join());`;

for (const [major, printed] of [
  [22, 'true,true'],
  [10, 'false,false'],
]) {
  testOn(
    nodeNamed(major),
    "a bundle for browsers replaces only an outdated host's",
    async (node) => {
      for (const [way, source] of Object.entries(ways)) {
        const options = { external: ['util'], target: 'es2017' };
        const { code } = await bundlers.esbuild(save(withoutUtil, source), options);
        write(path.join(withoutUtil, 'bundle.cjs'), code);
        assert.equal(runScript(node, withoutUtil, 'compare.cjs', comparing), printed, way);
      }
    },
  );
}

for (const browser of ['chromium', 'firefox']) {
  testOn(browser, 'auto and shim of either build load with no bundler', async (binary) => {
    const imports = ['esm', 'node-esm'].map(
      (build, index) => `
      import '/dist/${build}/auto.mjs';
      import '/dist/${build}/callbackify/auto.mjs';
      import shim${index} from '/dist/${build}/shim.mjs';`,
    );
    const page = `<script type="module">${imports.join('')}
      const values = await Promise.all([shim0, shim1].map((shim) => shim()(setTimeout)(1, 'v')));
      fetch('/', { method: 'POST', body: values.join() });</script>`;
    const installed = path.join(withoutUtil, 'node_modules/util.promisify');
    const fileAt = (url) =>
      url.endsWith('.mjs') ? fs.readFileSync(path.join(installed, url)) : page;
    assert.equal(await visit(browser, binary, '/', fileAt), 'v,v');
  });
}
