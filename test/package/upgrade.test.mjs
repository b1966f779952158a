// Runs the upgrade steps of docs/migration.md, from an earlier version that was swapped in under a
// nested dependent, or installed under its own name. A teammate then clones the project, and installs
// with an empty cache.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { write } from '../../scripts/files.mjs';
import { missing, nodeNamed, testOn } from '../harness/binaries.mjs';
import { consumer, run, tarball, temporaryFolder } from '../harness/consumer.mjs';
import { read } from '../harness/examples.mjs';
import {
  checked,
  dependents,
  direct,
  managers,
  newProject,
  shellWith,
  stepsUnder,
  swapWith,
  teammateOf,
  version,
} from '../harness/managers.mjs';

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

/** Asserts which code each of `users` gets under this name. */
function assertUses(shell, { name, users }, which) {
  const printed = shell(`node -p "
const files = '${users}'.split(',').map((user) => require.resolve(user));
const copies = files.map((file) => require('module').createRequire(file)('${name}'));
'in use: ' + copies.map((copy) => (copy.isEarlier ? 'earlier' : copy.promisify ? 'current' : 'incumbent'))"`);
  assert.equal(/^in use: (.*)/m.exec(printed)[1], users.map(() => which).join());
}

const swapped = {
  title: 'each copy',
  name: 'util.promisify',
  users: ['./package.json', 'xml2js', 'realpath-native'],
  dependencies: { ...dependents, ...direct },
  install: (manager) =>
    `${manager.command} install\n${swapWith(manager).replace(currentName, earlierName)}`,
};

const swappedWithVersion = {
  ...swapped,
  title: "each copy, with a version in the tarball's name",
  install: (manager) => swapped.install(manager).replace(/^cp .*\nSHIM=.*\n/m, ''),
};

/** A folder outside the project, with the earlier tarball. No step may write to it. */
const outside = path.dirname(earlier);
const earlierBytes = fs.readFileSync(earlier);

/** The README's steps, with this package manager. */
const readmeSteps = ({ command }) =>
  stepsUnder('Install', 'README.md')
    .replaceAll(currentName, earlierName)
    .replace('/path/to', outside)
    .replace(
      'npm install ',
      `${command} add ${command === 'yarn' ? 'util-promisify-shim@file:' : ''}`,
    );

const underOwnName = {
  title: 'the package under its own name',
  name: 'util-promisify-shim',
  users: ['./package.json'],
  dependencies: {},
  install: readmeSteps,
};

const fromOutside = {
  ...underOwnName,
  title: 'a tarball that is outside the project, and leaves that alone',
  install: ({ command }) => `${command} add ${earlier}`,
};

const underBothNames = {
  ...swapped,
  title: 'both names, from two tarballs',
  install: (manager) => `${readmeSteps(manager)}\n${swapped.install(manager)}`,
};

function upgradeWith({ command }) {
  const steps = stepsUnder(`Upgrading with ${command === 'pnpm' ? command : 'npm, yarn and Bun'}`);
  return stepsUnder('Swapping it in') + steps.replace(/^npm /m, `${command} `);
}

for (const [title, manager] of Object.entries(managers)) {
  const { command, program, reinstall } = manager;
  // Only pnpm's steps give the two names different tarballs, or copy over a file.
  const pnpmStarts = [underBothNames, swappedWithVersion, fromOutside];
  for (const start of [underOwnName, ...(command === 'pnpm' ? pnpmStarts : [swapped])]) {
    testOn(nodeNamed(22), `${title} upgrades ${start.title}`, (node, t) => {
      if (!program(node)[0]) {
        return t.skip(missing('bun'));
      }
      const folder = newProject(start.dependencies);
      const inVendor = (name) => path.join(folder, 'vendor', name);
      fs.rmSync(inVendor(currentName));
      fs.cpSync(earlier, inVendor(earlierName));
      const shell = shellWith(node, command, program(node), folder);
      shell(start.install(manager));
      assertUses(shell, start, 'earlier');
      assert.deepEqual(checked(shell), ['util-promisify-shim 0.0.1']);

      fs.cpSync(tarball(), inVendor(currentName));
      shell(upgradeWith(manager));
      if (!read(path.join(folder, 'package.json')).includes(earlierName)) {
        fs.rmSync(inVendor(earlierName), { force: true });
      }
      assertUses(shell, start, 'current');
      assert.deepEqual(checked(shell), [`util-promisify-shim ${version}`]);
      assert.ok(earlierBytes.equals(fs.readFileSync(earlier)));

      const teammate = teammateOf(node, command, program(node), folder);
      teammate(`${command} ${reinstall}`);
      assertUses(teammate, start, 'current');
    });
  }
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
