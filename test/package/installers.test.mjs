// Runs the very steps of docs/migration.md with each package manager, in a project that is already installed.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { root, write } from '../../scripts/files.mjs';
import { nodeNamed, testOn } from '../harness/binaries.mjs';
import { gitUrl, run, tarball, temporaryFolder } from '../harness/consumer.mjs';
import { blocksOf } from '../harness/examples.mjs';
import { installEnv } from '../harness/install.mjs';
import { toolFile, tools } from '../harness/tools.mjs';

const stepsUnder = (title) => blocksOf('docs/migration.md').find(({ heading }) => heading === title).code;

/** A new project, and a shell in it where `command` is this package manager on this Node. */
function shellWith(binary, command, script, dependencies) {
  const [folder, bin] = [temporaryFolder(), temporaryFolder()];
  write(path.join(folder, 'package.json'), JSON.stringify({ private: true, dependencies }));
  fs.writeFileSync(path.join(bin, command), `#!/bin/sh\nexec "${binary}" "${toolFile('installers', script)}" "$@"\n`, { mode: 0o755 });
  const env = {
    ...installEnv,
    PATH: bin + path.delimiter + process.env.PATH,
    SHIM: tarball(),
    npm_config_audit: 'false',
    npm_config_update_notifier: 'false',
    pnpm_config_update_notifier: 'false',
    YARN_DISABLE_SELF_UPDATE_CHECK: 'true',
    // yarn has a registry of its own, and would reuse an earlier tarball of the same path.
    YARN_REGISTRY: run('npm', ['config', 'get', 'registry'], { cwd: folder, env: installEnv }).trim(),
    YARN_CACHE_FOLDER: path.join(bin, 'cache'),
  };
  return (code) => run('sh', ['-ec', code], { cwd: folder, env });
}

const managers = [
  ['npm', 'npm-8/bin/npm-cli.js', 'npm ci'],
  ['npm', 'npm-10/bin/npm-cli.js', 'npm ci'],
  ['npm', 'npm-11/bin/npm-cli.js', 'npm ci'],
  ['yarn 1', 'yarn/bin/yarn.js', 'yarn install --frozen-lockfile'],
  ['pnpm 10', 'pnpm-10/bin/pnpm.cjs', 'pnpm install --frozen-lockfile'],
  ['pnpm 11', 'pnpm-11/bin/pnpm.mjs', 'pnpm install --frozen-lockfile'],
];

// They ask for different versions of util.promisify, so the project has two copies.
const dependents = { 'realpath-native': '1.1.0', xml2js: '0.4.22' };

const loadedNames = `node -e "
require('realpath-native'); require('xml2js'); require('util.promisify');
const files = Object.keys(require.cache).filter((file) => /util[.-]promisify[^/]*.index[.]js$/.test(file));
console.log([...new Set(files.map((file) => require(path.join(file, '../package.json')).name))].join());"`;

for (const [title, script, reinstall] of managers) {
  for (const direct of [{}, { 'util.promisify': '^1.1.3' }]) {
    const [command] = title.split(' ');
    testOn(nodeNamed(22), `${script.split('/')[0]} swaps it in, ${direct['util.promisify'] ? 'with' : 'without'} a direct dependency`, (binary) => {
      const shell = shellWith(binary, command, script, { ...dependents, ...direct });
      const confirmed = () => [...new Set(shell(stepsUnder('Confirming the swap')).match(/(?<=: ").*(?=")/g))];
      shell(`${command} install`);
      assert.deepEqual(confirmed(), ['util.promisify']);
      for (const steps of [stepsUnder(title), `rm -r node_modules; ${reinstall}`]) {
        shell(steps);
        assert.deepEqual([confirmed(), shell(loadedNames)], [['util-promisify-shim'], 'util-promisify-shim\n']);
      }
    });
  }
}

testOn(nodeNamed(20), 'yarn installs it from git', (binary) => {
  const shell = shellWith(binary, 'yarn', 'yarn/bin/yarn.js', { 'util-promisify-shim': gitUrl() });
  shell('yarn install');
  assert.equal(shell('node -p "require(\'util-promisify-shim\').name"'), 'promisify\n');
});

test('each development package accepts the Node that the README names', () => {
  const [, oldest] = /with Node (\d+\.\d+) or later/.exec(fs.readFileSync(path.join(root, 'README.md'), 'utf8'));
  const { satisfies } = tools('installers')(toolFile('installers', 'npm-11/node_modules/semver'));
  const { packages } = JSON.parse(fs.readFileSync(path.join(root, 'package-lock.json')));
  assert.deepEqual(Object.keys(packages).filter((name) => !satisfies(`${oldest}.0`, packages[name].engines?.node ?? '*')), []);
});
