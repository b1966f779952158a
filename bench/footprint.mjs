// What the package costs to install, bundle and load, beside util.promisify 1.1.3.
import fs from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { project, runScript, tarball } from '../test/harness/consumer.mjs';
import { tools } from '../test/harness/tools.mjs';
import { ratio, shown, summary, table, target } from './report.mjs';

let projects;

/** Ours and the incumbent, each installed alone under the same name. */
function installed() {
  projects ??= [`file:${tarball()}`, '1.1.3'].map((spec) =>
    project({ dependencies: { 'util.promisify': spec } }),
  );
  return projects;
}

function compare(title, rows) {
  table(
    title,
    ['Measure', 'ours', 'util.promisify'],
    rows.map(([name, ...figures]) => [name, ...figures.map(shown)]),
  );
}

function bundleKilobytes(contents) {
  const { outputFiles } = tools('bundlers')('esbuild').buildSync({
    stdin: { contents, resolveDir: installed()[0] },
    bundle: true,
    minify: true,
    write: false,
  });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length / 1000;
}

const importing = (name, entry) =>
  `import { ${name} } from 'util.promisify${entry}'; self.kept = ${name};`;

/** What is bundled for a browser, its code, and its limit. */
const bundles = [
  ["require('x/implementation')", "self.kept = require('util.promisify/implementation');", 4],
  ["require('x')", "self.kept = require('util.promisify');", 5],
  ['import { promisify }', importing('promisify', ''), 4],
  ['import { asCallback }', importing('asCallback', '/adapters'), 1.5],
  ['import { fromCallback }', importing('fromCallback', '/adapters'), 4],
];

export function size() {
  const kilobytes = installed().map(
    (folder) =>
      fs
        .readdirSync(path.join(folder, 'node_modules'), { recursive: true, withFileTypes: true })
        .filter((entry) => entry.isFile())
        .reduce(
          (sum, entry) => sum + fs.statSync(path.join(entry.parentPath, entry.name)).size,
          0,
        ) / 1000,
  );
  const packages = installed().map(
    (folder) =>
      Object.keys(JSON.parse(fs.readFileSync(path.join(folder, 'package-lock.json'))).packages)
        .length - 1,
  );
  compare('Installing', [
    ['size of all files (kB)', ...kilobytes],
    ['packages', ...packages],
  ]);

  target('installed size, to util.promisify', { figure: kilobytes[0] / kilobytes[1] }, 0.14);
  target('packages installed', { figure: packages[0] }, 9);
  for (const [title, code, limit] of bundles) {
    target(
      `bundle of \`${title}\`, minified and gzipped (kB)`,
      { figure: bundleKilobytes(code) },
      limit,
    );
  }
}

export function load(binary, major, { rounds }) {
  const rows = Object.entries({ auto: 0.15, index: 0.25 }).flatMap(([entry, limit]) => {
    const code = `
var start = process.hrtime();
require('util.promisify/${entry}');
var time = process.hrtime(start);
console.log(JSON.stringify([time[0] * 1e3 + time[1] / 1e6, Object.keys(require.cache).length - 1]));`;
    const runs = Array.from({ length: rounds * 5 }, () =>
      installed().map((folder) => JSON.parse(runScript(binary, folder, 'load.js', code))),
    );
    const times = [0, 1].map((side) => summary(runs.map((run) => run[side][0])));
    if (major === 20) {
      target(`Node 20: loading \`${entry}\`, to util.promisify`, ratio(...times), limit);
    }
    return [
      [`\`${entry}\` (ms)`, ...times.map(({ best }) => best)],
      [`\`${entry}\` (files)`, ...runs[0].map(([, files]) => files)],
    ];
  });
  compare(`Node ${major}: loading`, rows);
}
