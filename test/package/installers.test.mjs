// Installs the package under its own name: from its tarball, and from git.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { root, write } from '../../scripts/files.mjs';
import { nodeNamed, testOn } from '../harness/binaries.mjs';
import { gitUrl } from '../harness/consumer.mjs';
import { managers, newProject, npm, shellWith } from '../harness/managers.mjs';
import { toolFile, tools } from '../harness/tools.mjs';

const nameInstalled = 'node -p "require(\'util-promisify-shim\').name"';

testOn(
  nodeNamed(22),
  'npm 12 installs the tarball, though it warns of the prepare script',
  (node) => {
    const shell = shellWith(node, 'npm', npm(12).program(node), newProject({}));
    assert.match(shell('npm install ./vendor/*.tgz'), /\(prepare: /);
    assert.equal(shell(nameInstalled), 'promisify\n');
  },
);

testOn(
  nodeNamed(22),
  'npm 12 installs it from git only with --allow-git, as it is packed',
  (node) => {
    const folder = newProject({ 'util-promisify-shim': gitUrl() });
    const shell = shellWith(node, 'npm', npm(12).program(node), folder);
    assert.throws(() => shell('npm install'), /EALLOWGIT/);
    shell('npm install --allow-git=root');
    assert.equal(shell(nameInstalled), 'promisify\n');
    // So what install.test.mjs shows of the tarball holds for git too.
    shell('tar xzf vendor/*.tgz && diff -r package node_modules/util-promisify-shim');
  },
);

testOn(
  nodeNamed(22),
  'pnpm 12 installs it from git with the allowBuilds that it asks for',
  (node) => {
    const folder = newProject({ 'util-promisify-shim': gitUrl() });
    const shell = shellWith(node, 'pnpm', managers['pnpm 12'].program(node), folder);
    const [entry] = /"util-promisify-shim@git.*": true/.exec(shell('! pnpm install'));
    write(path.join(folder, 'pnpm-workspace.yaml'), `allowBuilds:\n  ${entry}\n`);
    shell('pnpm install');
    assert.equal(shell(nameInstalled), 'promisify\n');
  },
);

testOn(nodeNamed(20), 'yarn installs it from git', (node) => {
  const shell = shellWith(
    node,
    'yarn',
    managers['yarn 1'].program(node),
    newProject({ 'util-promisify-shim': gitUrl() }),
  );
  shell('yarn install');
  assert.equal(shell(nameInstalled), 'promisify\n');
});

test('each development package accepts the Node that the README names', () => {
  const [, oldest] = /need Node (\d+\.\d+) or later/.exec(
    fs.readFileSync(path.join(root, 'README.md'), 'utf8'),
  );
  const { satisfies } = tools('installers')(toolFile('installers', 'npm-11/node_modules/semver'));
  const { packages } = JSON.parse(fs.readFileSync(path.join(root, 'package-lock.json')));
  assert.deepEqual(
    Object.keys(packages).filter(
      (name) => !satisfies(`${oldest}.0`, packages[name].engines?.node ?? '*'),
    ),
    [],
  );
});
