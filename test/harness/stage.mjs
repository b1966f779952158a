// Builds the package and the ES5 tests into a folder of their own. It has no `.ts` file, which Bun
// would load in preference to the built one.
import fs from 'node:fs';
import path from 'node:path';
import { build } from '../../scripts/build.mjs';
import { transpile } from '../../scripts/compile.mjs';
import { root, write } from '../../scripts/files.mjs';

/** Compiles the helpers file for file, for the tests that reach past the entry points. */
export function writeHelpers(folder) {
  for (const file of fs.readdirSync(path.join(root, 'helpers'), { recursive: true })) {
    if (file.endsWith('.ts')) {
      const { outputText } = transpile(path.join(root, 'helpers', file));
      write(path.join(folder, 'helpers', file.replace(/ts$/, 'js')), outputText);
    }
  }
}

export async function stage(name, compile) {
  const folder = path.join(root, '.cache', name);
  fs.rmSync(folder, { recursive: true, force: true });
  await build(folder, compile);
  writeHelpers(folder);
  fs.copyFileSync(path.join(root, 'package.json'), path.join(folder, 'package.json'));
  for (const part of ['support', 'suites', 'programs']) {
    for (const file of fs.readdirSync(path.join(root, 'test', part))) {
      const source = path.join(root, 'test', part, file);
      const code = file.endsWith('.ts')
        ? transpile(source, { noEmitHelpers: false }).outputText
        : fs.readFileSync(source);
      write(path.join(folder, 'test', part, file.replace(/\.ts$/, '.js')), code);
    }
  }
  return folder;
}
