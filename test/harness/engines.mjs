// Runs the portable suites, as one bundle of the build for browsers, in engines that are not Node.
import { spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { visit } from './browsers.mjs';
import { readTap } from './tap.mjs';
import { tools } from './tools.mjs';

function bundle(folder, program) {
  const outfile = path.join(folder, 'bundles', program);
  tools('bundlers')('esbuild').buildSync({
    entryPoints: [path.join(folder, 'test/programs', program)],
    outfile,
    bundle: true,
    target: 'es5',
    // The suites import by path, so they reach that build as Metro does.
    resolveExtensions: ['.native.js', '.js'],
    alias: { tape: path.join(folder, 'test/support/small-tape.js') },
  });
  return outfile;
}

const classes = (folder) => path.join(folder, 'test/support/classes.cjs');

/** The bundle prints its coverage counters as a line of its output. */
function readOutput(output, problem, coverageFolder) {
  if (coverageFolder) {
    fs.writeFileSync(
      path.join(coverageFolder, `${randomUUID()}.json`),
      /^coverage (.*)/m.exec(output)?.[1] ?? '{}',
    );
  }
  return readTap(output, problem);
}

const runShell = (binary, ...args) =>
  spawnSync(binary, args, { encoding: 'utf8', timeout: 120_000, maxBuffer: 2 ** 26 });

export function runInHermes(binary, folder, coverageFolder) {
  const suite = runShell(binary, '-w', bundle(folder, 'bundle.js'));
  const { stdout, stderr } = runShell(binary, '-w', bundle(folder, 'bundle-throws.js'));
  const isUncaught =
    stdout === 'called\n' && stderr.startsWith('Uncaught Error: from the callback');
  return [
    readOutput(suite.stdout, suite.status ? suite.stderr : undefined, coverageFolder),
    {
      passed: Number(isUncaught),
      failures: isUncaught ? [] : [`a callback's throw was not uncaught: ${stdout}${stderr}`],
      skips: [],
    },
  ];
}

export function runInJavaScriptCore(binary, folder, coverageFolder) {
  const { stdout, stderr, status } = runShell(binary, classes(folder), bundle(folder, 'bundle.js'));
  return [readOutput(stdout, status ? stderr : undefined, coverageFolder)];
}

/** Gathers the console's lines, and posts them once the plan is printed. */
const reporter = `
const lines = [];
console.log = (line) => lines.push(line) && /^1\\.\\./.test(line) &&
  fetch('/', { method: 'POST', body: lines.join('\\n') });`;

export const runInBrowser = (browser) => async (binary, folder, coverageFolder) => {
  const files = {
    '/page':
      '<script src="reporter.js"></script><script src="classes.js"></script><script src="bundle.js"></script>',
    '/worker': "<script>new Worker('worker.js');</script>",
    '/worker.js': "importScripts('reporter.js', 'classes.js', 'bundle.js');",
    '/reporter.js': reporter,
    '/classes.js': fs.readFileSync(classes(folder)),
    '/bundle.js': fs.readFileSync(bundle(folder, 'bundle.js')),
  };
  const results = [];
  for (const page of ['/page', '/worker']) {
    results.push(
      readOutput(
        await visit(browser, binary, page, (url) => files[url]),
        undefined,
        coverageFolder,
      ),
    );
  }
  return results;
};
