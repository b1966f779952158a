// The runtimes, and how each one runs the test programs.
import fs from 'node:fs';
import path from 'node:path';
import { binaryOf, missing, nodeNamed, nodeVersions, runFlags } from './binaries.mjs';
import { runInBrowser, runInHermes, runInJavaScriptCore } from './engines.mjs';
import { runTap } from './tap.mjs';

/** Programs that not every runtime can run, by the major version of Node and its flags. */
const conditions = {
  'bare-forms.js': (major, flags) => major >= 20 && !flags.length,
  'differential.js': (major, flags) => major >= 20 && !flags.length,
  'frozen-prototype.js': (major, flags) => !flags.includes('--frozen-intrinsics'),
  'no-module-list.js': (major) => major >= 20,
  'es-module.js': (major) => major === 20 || major >= 22,
  'no-require.js': (major) => major >= 20,
  'reference.js': (major, flags) => major === 26 && !flags.length,
  'versions.js': (major, flags) => major >= 20 && !flags.length,
  'bundle.js': () => false,
  'bundle-throws.js': () => false,
};

async function runPrograms(binary, args, major, folder, coverageFolder) {
  const programs = fs
    .readdirSync(path.join(folder, 'test/programs'))
    .filter((program) => conditions[program]?.(major, args) ?? true);
  const env = { ...process.env, COVERAGE_FOLDER: coverageFolder ?? '' };
  const results = [];
  const worker = async () => {
    while (programs.length) {
      results.push(
        await runTap(binary, [...args, 'test/support/launch.js', programs.shift()], {
          cwd: folder,
          env,
        }),
      );
    }
  };
  // A third keeps two cores busy, since a program often waits for a timer.
  await Promise.all([worker(), worker(), worker()]);
  return results;
}

function withBinary(name, run) {
  return (...args) => {
    const binary = binaryOf(name);
    return binary ? run(binary, ...args) : [{ passed: 0, failures: [], skips: [missing(name)] }];
  };
}

function nodeLike(name, args = []) {
  const major = Number(/^node-(\d+)/.exec(name)?.[1]);
  return withBinary(name, (binary, ...rest) => runPrograms(binary, args, major, ...rest));
}

const flags = [
  '--disable-proto=throw',
  '--frozen-intrinsics',
  '--disallow-code-generation-from-strings',
];

export const thisNode = (...rest) =>
  runPrograms(process.execPath, [], parseInt(process.versions.node, 10), ...rest);

/** Each runtime's `(stageFolder, coverageFolder) => results`, by name. */
export const runtimes = Object.fromEntries([
  ...nodeVersions.map((version) => [`node-${version}`, nodeLike(`node-${version}`)]),
  ...[nodeNamed(20), nodeNamed(26)].flatMap((name) =>
    flags.map((flag) => [`${name} ${flag}`, nodeLike(name, [flag])]),
  ),
  ['bun', nodeLike('bun')],
  ['deno', nodeLike('deno', runFlags('deno'))],
  ['hermes', withBinary('hermes', runInHermes)],
  ['jsc', withBinary('jsc', runInJavaScriptCore)],
  ...['chromium', 'firefox'].map((name) => [name, withBinary(name, runInBrowser(name))]),
]);
