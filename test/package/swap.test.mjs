// Runs the very steps of docs/migration.md with each package manager, in a project that is already
// installed. A teammate then clones it, at another depth of folders, and installs with an empty
// cache.
import assert from 'node:assert/strict';
import path from 'node:path';
import { write } from '../../scripts/files.mjs';
import { missing, nodeNamed, testOn } from '../harness/binaries.mjs';
import {
  assertSwapped,
  dependents,
  direct,
  hasIncumbent,
  managers,
  newProject,
  shellWith,
  swapWith,
  teammateOf,
} from '../harness/managers.mjs';

// upgrade.test.mjs has every version swap it into a project that depends on util.promisify itself.
for (const title of ['npm 8', 'npm 12', 'yarn 1', 'yarn 4', 'Bun', 'pnpm 10', 'pnpm 12']) {
  const manager = managers[title];
  const { command, program, reinstall } = manager;
  testOn(nodeNamed(22), `${title} swaps it in, with no direct dependency`, (node, t) => {
    if (!program(node)[0]) {
      return t.skip(missing('bun'));
    }
    const folder = newProject(dependents);
    const shell = shellWith(node, command, program(node), folder);
    shell(`${command} install`);
    assert.ok(hasIncumbent(shell));
    shell(swapWith(manager));
    assertSwapped(shell);

    const teammate = teammateOf(node, command, program(node), folder);
    teammate(`${command} ${reinstall}`);
    assertSwapped(teammate);
  });
}

/** With xml2js alone, the project's own copy is at the top, and that of xml2js is nested. */
const ways = [
  ['dependencies', ['npm 8', 'npm 10', 'npm 11', 'npm 12']],
  ['devDependencies', ['npm 8', 'npm 12', 'yarn 1', 'yarn 4', 'Bun', 'pnpm 12']],
  ['optionalDependencies', ['npm 12']],
  ['peerDependencies', ['npm 12']],
  ['a workspace', ['npm 12']],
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

        const teammate = teammateOf(node, command, program(node), folder);
        teammate(`${command} ${reinstall}`);
        assertSwapped(teammate);
        assert.equal(teammate('node -p "require(\'ms/package.json\').version"'), '2.1.1\n');
      },
    );
  }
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
