// Runs the very steps of docs/migration.md with each package manager, in a project that is already
// installed. A teammate then clones it, at another depth of folders, and installs with an empty
// cache.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { root, write } from '../../scripts/files.mjs';
import { missing, nodeNamed, testOn } from '../harness/binaries.mjs';
import { gitUrl } from '../harness/consumer.mjs';
import { read } from '../harness/examples.mjs';
import {
  assertSwapped,
  cloneOf,
  confirmed,
  dependents,
  direct,
  managers,
  newProject,
  npm,
  shellWith,
  stepsUnder,
  swapWith,
} from '../harness/managers.mjs';
import { toolFile, tools } from '../harness/tools.mjs';

for (const [title, manager] of Object.entries(managers)) {
  const { command, program, reinstall, projects = [{}, direct] } = manager;
  for (const own of projects) {
    testOn(
      nodeNamed(22),
      `${title} swaps it in, ${own === direct ? 'with' : 'without'} a direct dependency`,
      (node, t) => {
        if (!program(node)[0]) {
          return t.skip(missing('bun'));
        }
        const folder = newProject({ ...dependents, ...own });
        const shell = shellWith(node, command, program(node), folder);
        shell(`${command} install`);
        assert.deepEqual(confirmed(shell), ['util.promisify']);
        shell(swapWith(manager));
        assertSwapped(shell);

        const teammate = shellWith(node, command, program(node), cloneOf(folder));
        teammate(`${command} ${reinstall}`);
        assertSwapped(teammate);
      },
    );
  }
}

/** With xml2js alone, the project's own copy is at the top, and that of xml2js is nested. */
const ways = [
  ['dependencies', ['npm 8', 'npm 10', 'npm 11', 'npm 12']],
  [
    'devDependencies',
    ['npm 8', 'npm 11', 'npm 12', 'yarn 1', 'yarn 4', 'Bun', 'pnpm 11', 'pnpm 12'],
  ],
  ['optionalDependencies', ['npm 11', 'npm 12']],
  ['peerDependencies', ['npm 11', 'npm 12']],
  ['a workspace', ['npm 11', 'npm 12']],
];
for (const [way, titles] of ways) {
  for (const title of titles) {
    testOn(
      nodeNamed(22),
      `${title} swaps a nested copy, with a later one in ${way}, and keeps other versions`,
      (node, t) => {
        const { command, program, reinstall } = managers[title];
        if (!program(node)[0]) {
          return t.skip(missing('bun'));
        }
        const dependencies = { xml2js: '0.4.22', sax: '1.2.4', ms: '2.1.1' };
        const fields =
          way === 'a workspace'
            ? { workspaces: ['part'] }
            : { [way]: { ...(way === 'dependencies' && dependencies), ...direct } };
        const folder = newProject(dependencies, fields);
        write(
          path.join(folder, 'part/package.json'),
          JSON.stringify({ name: 'part', version: '1.0.0', dependencies: direct }),
        );
        const shell = shellWith(node, command, program(node), folder);
        shell(`${command} install`);
        if (command === 'npm') {
          // Only the lockfile holds it back now.
          shell('npm pkg set "dependencies[ms]=^2.1.1" && npm install');
        }
        shell(swapWith(managers[title]));
        assertSwapped(shell);

        const teammate = shellWith(node, command, program(node), cloneOf(folder));
        teammate(`${command} ${reinstall}`);
        assertSwapped(teammate);
        assert.equal(teammate('node -p "require(\'ms/package.json\').version"'), '2.1.1\n');
      },
    );
  }
}

/** Each package of a lockfile, with its version. */
function lockedIn(folder) {
  const { packages } = JSON.parse(fs.readFileSync(path.join(folder, 'package-lock.json')));
  return Object.entries(packages).map(
    ([place, { version }]) => `${place.split('node_modules/').at(-1)}@${version}`,
  );
}

for (const major of [8, 9, 10, 11, 12]) {
  testOn(nodeNamed(22), `npm ${major} swaps the copy in a workspace's own node_modules`, (node) => {
    const folder = newProject(
      { ...dependents, 'util.promisify': '1.0.0' },
      { workspaces: ['parts/*'] },
    );
    write(
      path.join(folder, 'parts/one/package.json'),
      JSON.stringify({ name: 'one', version: '1.0.0', dependencies: direct }),
    );
    const npmIn = (cwd) => shellWith(node, 'npm', npm(major).program(node), cwd);
    const shell = npmIn(folder);
    shell('npm install && test -d parts/one/node_modules/util.promisify');
    const before = lockedIn(folder);
    shell((major <= 10 ? stepsUnder('Workspaces on npm 8 to 10') : '') + swapWith(npm(major)));
    assertSwapped(shell);
    const after = lockedIn(folder);
    assert.deepEqual(
      after.filter((each) => !before.includes(each)),
      [`util.promisify@${JSON.parse(read('package.json')).version}`],
    );
    assert.ok(after.length < before.length / 2, "the old package's dependencies are gone");

    const teammate = npmIn(cloneOf(folder));
    teammate('npm ci');
    assertSwapped(teammate);
  });
}

for (const major of [8, 12]) {
  testOn(
    nodeNamed(22),
    `npm ${major} swaps it in for development, and for a later dependent`,
    (node) => {
      const { 'realpath-native': later, ...earlier } = dependents;
      const folder = newProject({ ...earlier, ...direct });
      const shell = shellWith(node, 'npm', npm(major).program(node), folder);
      shell('npm install');
      shell(swapWith(npm(major)).replace('pkg set "dependencies', 'pkg set "devDependencies'));
      shell(`npm install realpath-native@${later}`);
      shell('npm ci --omit=dev');
      assertSwapped(shell);
      assert.match(shell('npm pkg get devDependencies'), /file:vendor/);
    },
  );
}

for (const major of [8, 11]) {
  testOn(nodeNamed(22), `npm ${major} swaps it in with a shrinkwrap`, (node) => {
    const folder = newProject({ ...dependents, ...direct });
    const npmIn = (cwd) => shellWith(node, 'npm', npm(major).program(node), cwd);
    const shell = npmIn(folder);
    shell('npm install && npm shrinkwrap');
    shell(swapWith(npm(major)).replaceAll('package-lock.json', 'npm-shrinkwrap.json'));
    assertSwapped(shell);

    const teammate = npmIn(cloneOf(folder));
    teammate('npm ci');
    assertSwapped(teammate);
  });
}

testOn(nodeNamed(22), "under Plug'n'Play, yarn why confirms the swap", (node) => {
  const shell = shellWith(
    node,
    'yarn',
    managers['yarn 4'].program(node),
    newProject({ ...dependents, ...direct }),
  );
  const withPnp = (code) => shell(`export YARN_NODE_LINKER=pnp\n${code}`);
  const sources = () => [
    ...new Set(withPnp('yarn why util.promisify').match(/(?<=─ )util[.-]promisify[\w-]*@\w+/g)),
  ];
  withPnp('yarn install');
  assert.deepEqual(sources(), ['util.promisify@npm']);
  withPnp(swapWith(managers['yarn 4']));
  assert.deepEqual(sources(), ['util.promisify@file']);
});

for (const major of [6, 14]) {
  testOn(nodeNamed(major), "npm 6 installs a clone by the lockfile of npm 8's steps", (node) => {
    const folder = newProject({ ...dependents, ...direct });
    const npm6In = (cwd) => shellWith(node, 'npm', npm(6).program(node), cwd);
    npm6In(folder)('npm install');
    shellWith(process.execPath, 'npm', npm(8).program(process.execPath), folder)(swapWith(npm(8)));

    const teammate = npm6In(cloneOf(folder));
    teammate('npm ci');
    assertSwapped(teammate);

    // What docs/migration.md warns of.
    teammate('npm install');
    assert.ok(confirmed(teammate).includes('util.promisify'));
    assert.match(teammate('git status --short'), /M package-lock\.json/);
  });
}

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

testOn(nodeNamed(22), 'npm 12 installs it from git only with --allow-git', (node) => {
  const folder = newProject({ 'util-promisify-shim': gitUrl() });
  const shell = shellWith(node, 'npm', npm(12).program(node), folder);
  assert.throws(() => shell('npm install'), /EALLOWGIT/);
  shell('npm install --allow-git=root');
  assert.equal(shell(nameInstalled), 'promisify\n');
});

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
  const [, oldest] = /with Node (\d+\.\d+) or later/.exec(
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
