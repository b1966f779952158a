// Every entry point bundles for a browser with no configuration, no polyfill and no warning.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import vm from 'node:vm';
import { write } from '../../scripts/files.mjs';
import { project, runScript, tarball } from '../harness/consumer.mjs';
import { tools } from '../harness/tools.mjs';

const require = tools();
const folder = project({ dependencies: { 'util.promisify': `file:${tarball()}` } });
const entry = path.join(folder, 'src/index.js');

write(path.join(folder, 'index.html'), '<script type="module" src="/src/index.js"></script>');
write(entry, `
import main, { promisify, custom } from 'util.promisify';
import implementation from 'util.promisify/implementation';
import getPolyfill from 'util.promisify/polyfill';
import shim from 'util.promisify/shim';
import 'util.promisify/auto';
import { callbackify } from 'util.promisify/callbackify';
import callbackifyImplementation from 'util.promisify/callbackify/implementation';
import getCallbackify from 'util.promisify/callbackify/polyfill';
import shimCallbackify from 'util.promisify/callbackify/shim';
import 'util.promisify/callbackify/auto';
import { promisifyAll } from 'util.promisify/adapters';

const view = promisifyAll({ sleep: callbackify(promisify(setTimeout)) });
view.sleep(10, 'v').then((value) => console.log(JSON.stringify([
  value, main === promisify, custom === implementation.custom, shim() === getPolyfill(),
  shimCallbackify() === getCallbackify(), typeof callbackifyImplementation,
])));`);
const printed = JSON.stringify(['v', true, true, true, true, 'function']);

/** Each returns the bundle and its warnings. */
const bundlers = {
  async esbuild() {
    const { outputFiles, warnings } = await require('esbuild').build({ entryPoints: [entry], bundle: true, minify: true, write: false });
    return { code: outputFiles[0].text, warnings };
  },
  async webpack() {
    const { compilation } = await promisify(require('webpack'))({ mode: 'production', context: folder, output: { path: path.join(folder, 'dist') } });
    return { code: fs.readFileSync(path.join(folder, 'dist/main.js'), 'utf8'), warnings: [...compilation.errors, ...compilation.warnings] };
  },
  async vite() {
    const vite = await import(pathToFileURL(require.resolve('vite')));
    const warnings = [];
    const record = (message) => warnings.push(message);
    const customLogger = { ...vite.createLogger('silent'), warn: record, warnOnce: record, error: record };
    const { output } = await vite.build({ root: folder, customLogger });
    return { code: output[0].code, warnings };
  },
};

for (const [name, bundle] of Object.entries(bundlers)) {
  test(`${name} makes a bundle that works and knows nothing of Node`, { timeout: 120_000 }, async () => {
    const { code, warnings } = await bundle();
    assert.deepEqual(warnings, []);
    assert.equal(/\b(?:process|global(?! Promise|\.Promise = )|Buffer|child_process|moduleLoadList|bytesRead)\b/.exec(code)?.[0], undefined);
    // Vite's own preload check looks at `document`.
    const document = { createElement: () => ({ relList: { supports: () => true } }) };
    const line = await new Promise((log) => vm.runInNewContext(code, { console: { log }, setTimeout: (...args) => setTimeout(...args), document }));
    assert.equal(line, printed);
  });
}

test('esbuild makes a bundle for Node that works', () => {
  const { outputFiles, warnings } = require('esbuild').buildSync({ entryPoints: [entry], bundle: true, platform: 'node', write: false });
  assert.deepEqual(warnings, []);
  assert.equal(runScript(process.execPath, folder, 'bundle.cjs', outputFiles[0].text), printed);
});
