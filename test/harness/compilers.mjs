import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { root, write } from '../../scripts/files.mjs';
import { toolFile } from './tools.mjs';

/** The version of @types/node that the source is checked with. */
export const currentNodeTypes = JSON.parse(
  fs.readFileSync(path.join(root, 'node_modules/@types/node/package.json')),
).version;

/**
 * Runs a version of TypeScript, strictly, on files of a project. Returns its complaints, if any.
 */
export function complaintsOf(version, folder, files, options) {
  const compiler =
    version === '5.9'
      ? path.join(root, 'node_modules/typescript')
      : toolFile('checkers', `typescript-${version}`);
  const compilerOptions = {
    target: 'es2019',
    lib: ['es2020'],
    strict: true,
    esModuleInterop: true,
    noEmit: true,
    ...options,
  };
  write(path.join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, files }));
  const { status, stdout, stderr } = spawnSync(process.execPath, [path.join(compiler, 'bin/tsc')], {
    cwd: folder,
    encoding: 'utf8',
  });
  return status === 0 ? '' : `status ${status}\n${stdout}${stderr}`;
}
