import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';

/**
 * The environment for a package manager. `npm run` hands its settings down as variables, and they
 * would steer it too.
 */
export const installEnv = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(?!config_(?:registry|cache|userconfig)$)/.test(name),
  ),
);

/** Runs npm and returns its output. A failure throws, with npm's message. */
export function npm(cwd, ...args) {
  return execFileSync('npm', [...args, '--no-audit', '--no-fund'], {
    cwd,
    env: installEnv,
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'pipe'],
  });
}

/**
 * Installs the locked packages of a folder that is outside the normal install, and returns a
 * `require` for them.
 */
export function installLocked(folder) {
  const lock = fs.readFileSync(path.join(folder, 'package-lock.json'), 'utf8');
  const stamp = path.join(folder, 'node_modules/.installed-lock');
  if (!fs.existsSync(stamp) || fs.readFileSync(stamp, 'utf8') !== lock) {
    npm(folder, 'ci', '--ignore-scripts');
    fs.writeFileSync(stamp, lock);
  }
  return createRequire(path.join(folder, 'package.json'));
}
