// The package managers, and projects in which they run the steps of docs/migration.md.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { write } from '../../scripts/files.mjs';
import { binaryOf } from './binaries.mjs';
import { commitAll, run, tarball, temporaryFolder } from './consumer.mjs';
import { blocksOf, read } from './examples.mjs';
import { installEnv } from './install.mjs';
import { toolFile } from './tools.mjs';

export const stepsUnder = (title, page = 'docs/migration.md') =>
  blocksOf(page).find(({ heading }) => heading === title).code;
export const { version } = JSON.parse(read('package.json'));
const registry = run('npm', ['config', 'get', 'registry'], { env: installEnv }).trim();

/** The caches that the projects of one test file share, for each package manager. */
const warmCaches = {};

/** A shell in `folder`, where `command` runs `program` and `node` is this one. */
export function shellWith(node, command, program, folder, caches) {
  const home = temporaryFolder();
  caches ??= warmCaches[program.at(-1)] ??= temporaryFolder();
  fs.writeFileSync(
    path.join(home, command),
    `#!/bin/sh\nexec ${program.map((each) => `"${each}"`).join(' ')} "$@"\n`,
    { mode: 0o755 },
  );
  const env = {
    ...installEnv,
    PATH: [home, path.dirname(node), process.env.PATH].join(path.delimiter),
    npm_config_audit: 'false',
    npm_config_cache: path.join(caches, 'npm-cache'),
    npm_config_prefer_offline: 'true',
    npm_config_update_notifier: 'false',
    pnpm_config_update_notifier: 'false',
    XDG_DATA_HOME: path.join(caches, 'data'),
    XDG_CACHE_HOME: path.join(caches, 'cache'),
    BUN_INSTALL_CACHE_DIR: path.join(caches, 'bun-cache'),
    YARN_CACHE_FOLDER: path.join(caches, 'yarn-cache'),
    // Each yarn has a registry of its own, and the later one refuses the other's settings.
    ...(program.at(-1).includes('@yarnpkg')
      ? {
          YARN_NPM_REGISTRY_SERVER: registry,
          YARN_NODE_LINKER: 'node-modules',
          YARN_ENABLE_IMMUTABLE_INSTALLS: 'false',
          YARN_ENABLE_TELEMETRY: 'false',
        }
      : { YARN_REGISTRY: registry, YARN_DISABLE_SELF_UPDATE_CHECK: 'true' }),
  };
  return (code) => run('sh', ['-ec', code], { cwd: folder, env });
}

export function newProject(dependencies, fields) {
  const folder = temporaryFolder();
  write(
    path.join(folder, 'package.json'),
    JSON.stringify({ private: true, dependencies, ...fields }),
  );
  write(path.join(folder, '.gitignore'), 'node_modules\n.yarn\n');
  fs.cpSync(tarball(), path.join(folder, 'vendor', path.basename(tarball())));
  return folder;
}

/** Clones a project two folders deeper, and removes the original. */
function cloneOf(folder) {
  const clone = path.join(temporaryFolder(), 'team/project');
  run('git', ['clone', commitAll(folder), clone]);
  fs.rmSync(folder, { recursive: true });
  return clone;
}

/** A teammate's shell: in a clone of the project, with empty caches. */
export const teammateOf = (node, command, program, folder) =>
  shellWith(node, command, program, cloneOf(folder), temporaryFolder());

const loadedNames = `node -e "
Object.keys(require('./package.json').dependencies).forEach((name) => require(name));
const files = Object.keys(require.cache).filter((file) => /util[.-]promisify[^/]*.index[.]js$/.test(file));
console.log('loaded', [...new Set(files.map((file) => require(path.join(file, '../package.json')).name))].join());"`;

/** Each name and version that the docs' check prints. */
export const checked = (shell) => [
  ...new Set(shell(stepsUnder('Checking the result')).match(/(?<=^\.\/.*: ).*/gm)),
];

export const hasIncumbent = (shell) =>
  checked(shell).some((each) => /^util\.promisify /.test(each));

export function assertSwapped(shell) {
  assert.deepEqual(
    [checked(shell), /^loaded (.*)/m.exec(shell(loadedNames))[1]],
    [[`util-promisify-shim ${version}`], 'util-promisify-shim'],
  );
}

// They ask for different versions of util.promisify, so the project has two copies. A later sax,
// which xml2js uses, needs a new Node.
export const dependents = { 'realpath-native': '1.1.0', xml2js: '0.4.22', sax: '1.2.4' };
export const direct = { 'util.promisify': '^1.1.3' };

const scriptOf = (file) => (node) => [node, toolFile('installers', file)];
export const npm = (major) => ({
  command: 'npm',
  program: scriptOf(`npm-${major}/bin/npm-cli.js`),
  heading: 'npm',
  reinstall: 'ci',
});
const yarn = (file, reinstall) => ({
  command: 'yarn',
  program: scriptOf(file),
  heading: 'yarn and Bun',
  reinstall,
});
const pnpm = (file) => ({
  command: 'pnpm',
  program: scriptOf(file),
  heading: 'pnpm 10 to 12',
  reinstall: 'install --frozen-lockfile',
});

export const managers = {
  'npm 8': npm(8),
  'npm 9': npm(9),
  'npm 10': npm(10),
  'npm 11': npm(11),
  'npm 12': npm(12),
  'yarn 1': yarn('yarn/bin/yarn.js', 'install --frozen-lockfile'),
  'yarn 4': yarn('@yarnpkg/cli-dist/bin/yarn.js', 'install --immutable'),
  // The steps name yarn, and say to put `bun` in its place.
  Bun: { ...yarn('', 'install --frozen-lockfile'), program: () => [binaryOf('bun')] },
  'pnpm 10': pnpm('pnpm-10/bin/pnpm.cjs'),
  'pnpm 11': pnpm('pnpm-11/bin/pnpm.mjs'),
  'pnpm 12': pnpm('pnpm-12/bin/pnpm.mjs'),
};

export const swapWith = ({ heading }) => stepsUnder('Swapping it in') + stepsUnder(heading);
