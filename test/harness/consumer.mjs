// A user's project, outside the checkout, with the packed package installed in it.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { root, write } from '../../scripts/files.mjs';
import { npm } from './install.mjs';

export function temporaryFolder() {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'promisify-')));
  process.once('exit', () => fs.rmSync(folder, { recursive: true, force: true }));
  return folder;
}

let packed;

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

/** Saves `code` as a file of the project, runs it, and returns what it printed. */
export function runScript(binary, folder, file, code, flags = []) {
  write(path.join(folder, file), code);
  return execFileSync(binary, [...flags, file], { cwd: folder, encoding: 'utf8', stdio: 'pipe', timeout: 60_000 }).trim();
}
