import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { root, write } from '../../scripts/files.mjs';
import { toolFile } from './tools.mjs';

/** The version of @types/node that the source is checked with. */
export const currentNodeTypes = JSON.parse(
  fs.readFileSync(path.join(root, 'node_modules/@types/node/package.json')),
).version;

/** The options that write declarations into `out/`. */
export const emitting = {
  noEmit: false,
  declaration: true,
  emitDeclarationOnly: true,
  outDir: 'out',
};

function configOf(files, options) {
  const compilerOptions = {
    target: 'es2019',
    lib: ['es2020'],
    strict: true,
    esModuleInterop: true,
    noEmit: true,
    ...options,
  };
  return JSON.stringify({ compilerOptions, files });
}

function compile(version, folder, args) {
  const compiler =
    version === '5.9'
      ? path.join(root, 'node_modules/typescript')
      : toolFile('checkers', `typescript-${version}`);
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [path.join(compiler, 'bin/tsc'), ...args],
    { cwd: folder, encoding: 'utf8', maxBuffer: Infinity },
  );
  return status === 0 ? '' : `status ${status}\n${stdout}${stderr}`;
}

/**
 * Runs a version of TypeScript, strictly, on files of a project. Returns its complaints, if any.
 */
export function complaintsOf(version, folder, files, options) {
  write(path.join(folder, 'tsconfig.json'), configOf(files, options));
  return compile(version, folder, []);
}

/**
 * The same, with each file as a program of its own. In one program, a type that is too deep is
 * reported only once, or not at all if earlier code has worked out a part of it.
 */
export function complaintsOfEach(version, folder, files, options) {
  const configs = files.map((file) => {
    write(path.join(folder, `${file}.json`), configOf([file], options));
    return `${file}.json`;
  });
  return compile(version, folder, ['--build', '--force', ...configs]);
}
