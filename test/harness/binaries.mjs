// Fetches real runtime binaries from their npm packages into an ignored cache.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { root, write } from '../../scripts/build.mjs';
import { npm } from './install.mjs';

const platform = `${process.platform}-${process.arch}`;

export const nodeVersions = [
  '0.8.28', '0.10.48', '0.12.18', '4.9.1', '6.17.1', '7.10.1', '8.0.0', '8.17.0', '10.24.1', '12.0.0',
  // Either side of the two places where `promisify.custom` became the registered symbol.
  '12.16.1', '12.16.2', '12.22.12', '13.11.0', '13.12.0',
  '14.21.3', '16.20.2', '18.20.8', '20.20.2', '21.7.3', '22.24.0', '24.24.0', '26.15.1',
];

/** The pinned version of Node that starts with `prefix`, as a runtime's name. */
export const nodeNamed = (prefix) => `node-${nodeVersions.find((version) => version.startsWith(`${prefix}.`))}`;

const packages = {
  ...Object.fromEntries(nodeVersions.map((version) => [`node-${version}`, [`node-${platform}@${version}`, 'bin/node']])),
  bun: [`@oven/bun-${platform.replace('arm64', 'aarch64')}@1.5.0`, 'bin/bun'],
  deno: [`@deno/${platform}${process.platform === 'linux' ? '-glibc' : ''}@2.9.6`, 'deno'],
  hermes: ['hermes-engine-cli@0.12.0', `${{ 'linux-x64': 'linux64', 'darwin-x64': 'osx' }[platform]}-bin/hermes`],
};

/** The path of a runtime's binary, or `undefined` if none is published for this platform. */
export function binaryOf(name) {
  const [spec, file] = packages[name];
  const folder = path.join(root, '.cache/runtimes', spec.replace(/\W+/g, '-'));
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
  return fs.existsSync(binary) ? binary : undefined;
}

/** The reason to skip for want of a binary. In CI that is a failure. */
export function missing(name) {
  const reason = `there is no ${name} binary for ${platform}`;
  if (process.env.CI) {
    throw new Error(reason);
  }
  return reason;
}
