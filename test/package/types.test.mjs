// Compiles the files of test/types against the packed package, as users' compilers would.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { root, write } from '../../scripts/files.mjs';
import { project, tarball } from '../harness/consumer.mjs';
import { tools, toolsFolder } from '../harness/tools.mjs';

tools();
const compilers = {
  '5.0': path.join(toolsFolder, 'node_modules/typescript-5.0'),
  5.9: path.join(root, 'node_modules/typescript'),
  6: path.join(toolsFolder, 'node_modules/typescript-6'),
  7: path.join(toolsFolder, 'node_modules/typescript-7'),
};

/** Each resolution's module kind, and the extensions that make a file an ES module or CommonJS under it. */
const resolutions = {
  node16: ['node16', ['.mts', '.cts']],
  bundler: ['preserve', ['.ts']],
  node10: ['commonjs', ['.ts']],
};

const nodeTypes = JSON.parse(fs.readFileSync(path.join(root, 'node_modules/@types/node/package.json'))).version;

for (const types of [[], ['node']]) {
  const folder = project({
    dependencies: { 'util.promisify': `file:${tarball()}`, ...(types.length && { '@types/node': nodeTypes }) },
  });
  const names = fs.readdirSync(path.join(root, 'test/types')).filter((name) => types.length || name !== 'node.ts');

  for (const [version, compiler] of Object.entries(compilers)) {
    for (const [moduleResolution, [module, extensions]] of Object.entries(resolutions)) {
      // Later compilers have dropped node10. TypeScript 5.0 cannot read @types/node, and has no `preserve`.
      if ((moduleResolution === 'node10' && version !== '5.9') || (version === '5.0' && (types.length || module !== 'node16'))) {
        continue;
      }
      test(`TypeScript ${version}, ${moduleResolution}, ${types.length ? 'with' : 'without'} @types/node`, () => {
        const files = names.flatMap((name) => (name === 'expect.ts' ? ['.ts'] : extensions).map((extension) => {
          const file = name.replace(/\.ts$/, extension);
          fs.copyFileSync(path.join(root, 'test/types', name), path.join(folder, file));
          return file;
        }));
        const compilerOptions = {
          module, moduleResolution, types, target: 'es2022', lib: ['es2022'], strict: true, esModuleInterop: true, noEmit: true,
        };
        write(path.join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, files }));
        const { status, stdout, stderr } = spawnSync(process.execPath, [path.join(compiler, 'bin/tsc')], { cwd: folder, encoding: 'utf8' });
        assert.equal(status, 0, stdout + stderr);
      });
    }
  }
}
