// Finds real runtimes: on `PATH`, or fetched into an ignored cache from conda-forge or npm.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { root, write } from '../../scripts/files.mjs';
import { npm } from './install.mjs';

const platform = `${process.platform}-${process.arch}`;
const cache = path.join(root, '.cache/runtimes');

const fromConda = [
  '4.5.0',
  '6.13.1',
  '8.10.0',
  '9.11.1',
  '10.22.0',
  '11.14.0',
  '12.1.0',
  '12.16.1',
  '12.18.3',
  '12.22.6',
  '13.0.0',
  '13.10.1',
  '13.12.0',
  '13.13.0',
  '14.2.0',
  '14.20.1',
  '16.20.2',
  '18.20.5',
  '20.20.2',
  '22.22.3',
  '24.16.0',
  '26.10.0',
];

/**
 * conda-forge lacks these. 8.0 tags differently, 12.16.2 is the first sound host, and 21 the first
 * to warn.
 */
const fromNpm = ['0.8.28', '0.10.48', '0.12.18', '8.0.0', '12.16.2', '21.7.3'];

/** These run no suite: neighbours/cutoffs.test.mjs needs them. npm gives what conda-forge lacks. */
const cutoffsFromConda = [
  '14.4.0',
  '14.5.0',
  '14.17.1',
  '15.3.0',
  '15.8.0',
  '15.10.0',
  '15.11.0',
  '15.14.0',
  '16.13.2',
  '17.1.0',
  '17.9.0',
  '18.3.0',
  '18.12.1',
  '18.13.0',
  '22.3.0',
  '22.4.0',
];
const cutoffsFromNpm = [
  '7.10.1',
  '8.1.1',
  '8.17.0',
  '9.11.2',
  '10.0.0',
  '10.24.1',
  '11.13.0',
  '12.18.2',
  '12.22.12',
  '13.11.0',
  '14.16.1',
  '14.17.6',
  '14.18.0',
  '14.21.3',
  '15.0.0',
  '15.4.0',
  '15.7.0',
  '16.0.0',
  '16.14.0',
  '17.0.0',
  '17.2.0',
  '18.20.8',
  '19.0.0',
  '19.2.0',
  '19.3.0',
  '20.15.1',
  '20.16.0',
  '21.0.0',
];

const inOrder = (versions) => versions.sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));

/** The versions that run the suites. */
export const nodeVersions = inOrder([...fromConda, ...fromNpm]);

export const allNodeVersions = inOrder([...nodeVersions, ...cutoffsFromConda, ...cutoffsFromNpm]);

/** The latest pinned version of Node that starts with `prefix`, as a runtime's name. */
export const nodeNamed = (prefix) =>
  `node-${nodeVersions.findLast((version) => `${version}.`.startsWith(`${prefix}.`))}`;

function onPath(...names) {
  // Debian puts servers in a folder that only root has on `PATH`.
  return [...process.env.PATH.split(path.delimiter), '/usr/sbin']
    .flatMap((folder) => names.map((name) => path.join(folder, name)))
    .find(fs.existsSync);
}

function condaNode(version) {
  const prefix = path.join(cache, `node-${version}`);
  const binary = path.join(prefix, 'bin/node');
  if (!fs.existsSync(binary) && onPath('micromamba')) {
    fs.rmSync(prefix, { recursive: true, force: true });
    try {
      execFileSync(
        'micromamba',
        [
          'create',
          '-y',
          '-p',
          prefix,
          '--override-channels',
          '-c',
          'conda-forge',
          `nodejs=${version}`,
        ],
        { stdio: 'pipe' },
      );
    } catch (error) {
      if (!/does not exist|nothing provides/.test(error.stdout + error.stderr)) {
        throw error;
      }
    }
  }
  return binary;
}

function npmBinary(spec, file) {
  const folder = path.join(cache, spec.replace(/\W+/g, '-'));
  const installed = path.join(folder, 'node_modules/runtime');
  const binary = path.join(installed, file);
  if (!fs.existsSync(binary)) {
    write(path.join(folder, 'package.json'), '{}');
    try {
      npm(folder, 'install', `runtime@npm:${spec}`, '--no-bin-links', '--ignore-scripts');
    } catch (error) {
      if (!/E404|ETARGET|EBADPLATFORM/.test(error.stderr)) {
        throw error;
      }
      return undefined;
    }
    // The package of Node 0.8 holds its release tarball.
    for (const tarball of fs.readdirSync(installed).filter((each) => each.endsWith('.tar.gz'))) {
      execFileSync('tar', ['xzf', tarball, '--strip-components=1'], { cwd: installed });
    }
  }
  return binary;
}

const npmSource = (spec, file) => ({
  find: () => npmBinary(spec, file),
  remedy: `none is published for ${platform}`,
});
const debianSource = (name, ...programs) => ({
  find: () => onPath(...programs),
  remedy: `install Debian's ${name}, or put ${programs[0]} on PATH`,
});

const sources = {
  ...Object.fromEntries(
    [...fromConda, ...cutoffsFromConda].map((version) => [
      `node-${version}`,
      {
        find: () => condaNode(version),
        remedy: onPath('micromamba')
          ? `conda-forge has none for ${platform}`
          : 'install micromamba, which fetches it from conda-forge',
      },
    ]),
  ),
  ...Object.fromEntries(
    [...fromNpm, ...cutoffsFromNpm].map((version) => [
      `node-${version}`,
      npmSource(`node-${platform}@${version}`, 'bin/node'),
    ]),
  ),
  bun: npmSource(`@oven/bun-${platform.replace('arm64', 'aarch64')}@1.5.0`, 'bin/bun'),
  deno: npmSource(`@deno/${platform}${process.platform === 'linux' ? '-glibc' : ''}@2.9.6`, 'deno'),
  hermes: npmSource(
    'hermes-engine-cli@0.12.0',
    `${{ 'linux-x64': 'linux64', 'darwin-x64': 'osx' }[platform]}-bin/hermes`,
  ),
  chromium: debianSource('chromium', 'chromium', 'chromium-browser', 'google-chrome'),
  firefox: debianSource('firefox-esr', 'firefox-esr', 'firefox'),
  jsc: debianSource('libjavascriptcoregtk-4.0-bin', 'jsc'),
  autoreconf: debianSource('autoconf and automake', 'autoreconf'),
  cmake: debianSource('cmake', 'cmake'),
  libtoolize: debianSource('libtool', 'libtoolize'),
  mariadbd: debianSource('mariadb-server-core', 'mariadbd'),
  'redis-server': debianSource('redis-server', 'redis-server'),
};

/** The programs that are fetched, by where they come from. */
export const fetched = {
  conda: [...fromConda, ...cutoffsFromConda].map((version) => `node-${version}`),
  npm: [
    ...[...fromNpm, ...cutoffsFromNpm].map((version) => `node-${version}`),
    'bun',
    'deno',
    'hermes',
  ],
};

/** The path of a program, or `undefined` if it cannot be had here. */
export function binaryOf(name) {
  const binary = sources[name].find();
  return binary && fs.existsSync(binary) ? binary : undefined;
}

/** The reason to skip for want of a program. In CI that is a failure. */
export function missing(name) {
  const reason = `there is no ${name}: ${sources[name].remedy}`;
  if (process.env.CI) {
    throw new Error(reason);
  }
  return reason;
}

/** What comes before a script's name on a runtime's command line. */
export const runFlags = (name) => (name === 'deno' ? ['run', '--allow-all'] : []);

/** A test that needs a program. `check` gets its path, and the test's context. */
export function testOn(name, title, check) {
  test(`${title}, on ${name}`, { timeout: 900_000 }, (t) => {
    const binary = binaryOf(name);
    return binary ? check(binary, t) : t.skip(missing(name));
  });
}
