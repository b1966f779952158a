// Requires 100% of lines and branches, merged over runtimes that between them take every branch.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { createInstrumenter } from 'istanbul-lib-instrument';
import { transpileModule } from '../scripts/compile.mjs';
import { root } from '../scripts/files.mjs';
import { nodeNamed } from './harness/binaries.mjs';
import { runtimes } from './harness/runtimes.mjs';
import { stage } from './harness/stage.mjs';
import { finish, report } from './harness/tap.mjs';

const names = [
  ...['0.8', '0.10', '0.12', '6', '8.0', '8.10', '13.13', '16', '26'].map(nodeNamed),
  'deno',
  'hermes',
  'chromium',
];

// The default way to reach the counters makes code from a string, which the page's policy forbids.
const instrumenter = createInstrumenter({
  esModules: true,
  coverageGlobalScope: "(typeof process === 'object' ? process : globalThis)",
  coverageGlobalScopeFunc: false,
});

const folder = await stage('coverage', (file) => {
  const { outputText, sourceMapText } = transpileModule(file, { sourceMap: true });
  const code = outputText.replace(/^\/\/# sourceMappingURL.*/m, '');
  return instrumenter.instrumentSync(code, file.replace(/ts$/, 'js'), JSON.parse(sourceMapText));
});
const counters = path.join(folder, 'counters');
fs.mkdirSync(counters);
for (const name of names) {
  report(`${name}, instrumented`, await runtimes[name](folder, counters));
}

const { status } = spawnSync(
  process.execPath,
  [
    createRequire(import.meta.url).resolve('nyc/bin/nyc.js'),
    'report',
    '--temp-dir',
    counters,
    '--reporter',
    'text',
    '--check-coverage',
    '--lines',
    '100',
    '--branches',
    '100',
    '--functions',
    '100',
    '--statements',
    '100',
  ],
  { cwd: root, stdio: 'inherit' },
);
report('coverage', [
  {
    passed: Number(status === 0),
    failures: status === 0 ? [] : ['coverage is below 100%'],
    skips: [],
  },
]);
finish();
