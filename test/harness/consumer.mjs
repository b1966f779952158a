// A user's project, outside the checkout, with the packed package installed in it.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { root, write } from '../../scripts/files.mjs';
import { npm } from './install.mjs';

export function temporaryFolder() {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'promisify-')));
  process.once('exit', () => fs.rmSync(folder, { recursive: true, force: true }));
  return folder;
}

// A run of many test files packs once, and names the tarball here.
let packed = process.env.TEST_TARBALL;

/** Packs the checkout as it is built now, and returns the tarball's path. */
export function tarball() {
  if (!packed) {
    const folder = temporaryFolder();
    npm(root, 'pack', '--ignore-scripts', '--pack-destination', folder);
    packed = path.join(folder, fs.readdirSync(folder)[0]);
  }
  return packed;
}

/** Installs a project with this package.json, and returns its folder. */
export function project(manifest) {
  const folder = temporaryFolder();
  write(path.join(folder, 'package.json'), JSON.stringify({ private: true, ...manifest }));
  npm(folder, 'install', '--prefer-offline');
  return folder;
}

/** A project with the package installed under the name `util.promisify`. */
export const consumer = (others) =>
  project({ dependencies: { 'util.promisify': `file:${tarball()}`, ...others } });

/**
 * Runs a program to its end, and returns all that it printed. A failure throws, with that in its
 * message.
 */
export function run(binary, args, options) {
  const { status, stdout, stderr, error } = spawnSync(binary, args, {
    encoding: 'utf8',
    timeout: 240_000,
    ...options,
  });
  assert.equal(status, 0, error?.message ?? stdout + stderr);
  return stdout + stderr;
}

/** Saves `code` as a file of the project, runs it, and returns what it printed. */
export function runScript(binary, folder, file, code, flags = []) {
  write(path.join(folder, file), code);
  return execFileSync(binary, [...flags, file], {
    cwd: folder,
    encoding: 'utf8',
    stdio: 'pipe',
    timeout: 60_000,
  }).trim();
}

const git = (cwd, ...args) => execFileSync('git', args, { cwd, encoding: 'utf8', stdio: 'pipe' });

/** Makes a folder a repository with one commit, and returns its URL. */
export function commitAll(folder) {
  git(folder, 'init');
  git(folder, 'add', '.');
  git(
    folder,
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.invalid',
    'commit',
    '-m',
    'snapshot',
  );
  return pathToFileURL(folder).href;
}

/** A repository of the files that git would commit now, so that uncommitted work is tested too. */
export function gitUrl() {
  const folder = temporaryFolder();
  for (const file of git(root, 'ls-files', '-co', '--exclude-standard').split('\n')) {
    if (file && fs.existsSync(path.join(root, file))) {
      fs.cpSync(path.join(root, file), path.join(folder, file));
    }
  }
  return `git+${commitAll(folder)}`;
}
