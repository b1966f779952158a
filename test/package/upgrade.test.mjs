// Runs the upgrade steps of docs/migration.md, from an earlier version that was swapped in under a
// nested dependent. A teammate then clones the project, and installs with an empty cache.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { write } from '../../scripts/files.mjs';
import { missing, nodeNamed, testOn } from '../harness/binaries.mjs';
import { consumer, run, tarball, temporaryFolder } from '../harness/consumer.mjs';
import { read } from '../harness/examples.mjs';
import {
  cloneOf,
  dependents,
  direct,
  managers,
  newProject,
  shellWith,
  stepsUnder,
  swapWith,
} from '../harness/managers.mjs';

const { version } = JSON.parse(read('package.json'));
const [earlierName, currentName] = ['0.0.1', version].map(
  (each) => `util-promisify-shim-${each}.tgz`,
);

/** Today's package under an earlier version, with code that says so. */
function packEarlier() {
  const cwd = temporaryFolder();
  run('tar', ['xzf', tarball()], { cwd });
  const manifest = path.join(cwd, 'package/package.json');
  write(manifest, read(manifest).replace(`"version": "${version}"`, '"version": "0.0.1"'));
  fs.appendFileSync(path.join(cwd, 'package/index.js'), 'module.exports.isEarlier = true;\n');
  run('tar', ['czf', earlierName, 'package'], { cwd });
  return path.join(cwd, earlierName);
}
const earlier = packEarlier();

/** Prints which code the project and each of its dependents get. */
const codeInUse = `node -p "
const users = ['./package.json', 'xml2js', 'realpath-native'].map((name) => require.resolve(name));
const copies = users.map((file) => require('module').createRequire(file)('util.promisify'));
'in use: ' + copies.map((copy) => (copy.isEarlier ? 'earlier' : copy.promisify ? 'current' : 'incumbent'))"`;

function assertUses(shell, which) {
  assert.equal(/^in use: (.*)/m.exec(shell(codeInUse))[1], Array(3).fill(which).join());
}

const upgrades = {
  npm: 'Upgrading with npm',
  'yarn and Bun': 'yarn and Bun',
  'pnpm 10 to 12': 'Upgrading with pnpm',
};

/** Each manager, and what to leave out of the swap's steps. */
const cases = Object.entries(managers)
  .filter(([, { url }]) => !url)
  .flatMap(([title, manager]) => [
    [title, manager],
    ...(manager.command === 'pnpm'
      ? [[`${title}, with a version in the tarball's name,`, manager, /^mv .*\nSHIM=.*\n/m]]
      : []),
  ]);

for (const [title, manager, leftOut = ''] of cases) {
  testOn(nodeNamed(22), `${title} upgrades each copy`, (node, t) => {
    const { command, program, reinstall, heading } = manager;
    if (!program(node)[0]) {
      return t.skip(missing('bun'));
    }
    const folder = newProject({ ...dependents, ...direct });
    const inVendor = (name) => path.join(folder, 'vendor', name);
    fs.rmSync(inVendor(currentName));
    fs.cpSync(earlier, inVendor(earlierName));
    const shell = shellWith(node, command, program(node), folder);
    shell(`${command} install`);
    shell(swapWith(manager).replace(currentName, earlierName).replace(leftOut, ''));
    assertUses(shell, 'earlier');

    fs.cpSync(tarball(), inVendor(currentName));
    shell(stepsUnder('Swapping it in') + stepsUnder(upgrades[heading]));
    if (!read(path.join(folder, 'package.json')).includes(earlierName)) {
      fs.rmSync(inVendor(earlierName), { force: true });
    }
    assertUses(shell, 'current');

    const teammate = shellWith(node, command, program(node), cloneOf(folder));
    teammate(`${command} ${reinstall}`);
    assertUses(teammate, 'current');
  });
}

testOn('deno', 'both of the steps get past the stale code of a file', (deno) => {
  const cwd = consumer();
  const env = { ...process.env, DENO_DIR: temporaryFolder(), NO_COLOR: '1' };
  // Small files are not cached.
  const file = path.join(cwd, 'node_modules/util.promisify/dist/node/shared/host-access.js');
  const code = read(file);
  const install = (mark) => write(file, `${code}console.log('${mark}');`);
  const printed = (...flags) =>
    run(deno, ['run', '--allow-all', ...flags, 'main.cjs'], { cwd, env });
  write(path.join(cwd, 'main.cjs'), "require('util.promisify');");

  install('old');
  printed();
  install('new');
  assert.deepEqual([printed(), printed('--no-code-cache')], ['old\n', 'new\n']);
  run(deno, ['clean'], { cwd, env });
  assert.equal(printed(), 'new\n');
});
