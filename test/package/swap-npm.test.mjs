// The steps of docs/migration.md for npm's other kinds of project.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { write } from '../../scripts/files.mjs';
import { nodeNamed, testOn } from '../harness/binaries.mjs';
import { temporaryFolder } from '../harness/consumer.mjs';
import {
  assertSwapped,
  dependents,
  direct,
  hasIncumbent,
  newProject,
  npm,
  shellWith,
  stepsUnder,
  swapWith,
  teammateOf,
  version,
} from '../harness/managers.mjs';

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
    const shell = shellWith(node, 'npm', npm(major).program(node), folder);
    shell('npm install && test -d parts/one/node_modules/util.promisify');
    const before = lockedIn(folder);
    shell((major <= 10 ? stepsUnder('Workspaces on npm 8 to 10') : '') + swapWith(npm(major)));
    assertSwapped(shell);
    const after = lockedIn(folder);
    assert.deepEqual(
      after.filter((each) => !before.includes(each)),
      [`util.promisify@${version}`],
    );
    assert.ok(after.length < before.length / 2, "the old package's dependencies are gone");

    const teammate = teammateOf(node, 'npm', npm(major).program(node), folder);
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
    const shell = shellWith(node, 'npm', npm(major).program(node), folder);
    shell('npm install && npm shrinkwrap');
    shell(swapWith(npm(major)).replaceAll('package-lock.json', 'npm-shrinkwrap.json'));
    assertSwapped(shell);

    const teammate = teammateOf(node, 'npm', npm(major).program(node), folder);
    teammate('npm ci');
    assertSwapped(teammate);
  });
}

for (const major of [6, 14]) {
  testOn(nodeNamed(major), "npm 6 installs a clone by the lockfile of npm 8's steps", (node) => {
    const folder = newProject({ ...dependents, ...direct });
    shellWith(node, 'npm', npm(6).program(node), folder)('npm install');
    shellWith(process.execPath, 'npm', npm(8).program(process.execPath), folder)(swapWith(npm(8)));

    const teammate = teammateOf(node, 'npm', npm(6).program(node), folder);
    teammate('npm ci');
    assertSwapped(teammate);

    // What docs/troubleshooting.md warns of.
    teammate('npm install');
    assert.ok(hasIncumbent(teammate));
    assert.match(teammate('git status --short'), /M package-lock\.json/);
  });
}

testOn(nodeNamed(22), 'a published library needs bundleDependencies', (node) => {
  const program = npm(12).program(node);
  const folder = newProject(
    { ...dependents, ...direct },
    { name: 'library', version: '1.0.0', files: ['index.js'] },
  );
  write(
    path.join(folder, 'index.js'),
    "module.exports = require('util.promisify/package.json').name;",
  );
  const shell = shellWith(node, 'npm', program, folder);
  shell(`npm install\n${swapWith(npm(12))}`);
  const installAsUser = () => {
    const home = temporaryFolder();
    write(path.join(home, 'package.json'), '{}');
    shell(`npm pack --pack-destination ${home}`);
    const user = shellWith(node, 'npm', program, home, temporaryFolder());
    return user(`npm install ./library-1.0.0.tgz; node -p "require('library')"`);
  };
  assert.throws(installAsUser, /ENOENT/);
  shell(stepsUnder('In a library'));
  assert.match(installAsUser(), /^util-promisify-shim$/m);
});
