import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { root } from './files.mjs';

export const config = ts.parseJsonConfigFileContent(
  ts.readConfigFile(path.join(root, 'tsconfig.json'), ts.sys.readFile).config,
  ts.sys,
  root,
);

/** Compiles one file to ES5, with no type check. */
export function transpile(file, overrides, source = fs.readFileSync(file, 'utf8')) {
  return ts.transpileModule(source, {
    compilerOptions: { ...config.options, ...overrides },
    fileName: file,
  });
}

/**
 * The same, to an ES module. An entry point has the syntax of CommonJS only for the sake of its
 * declaration.
 */
export function transpileModule(file, overrides) {
  const source = fs
    .readFileSync(file, 'utf8')
    .replace(/^import (\w+) = require\((.*)\);$/gm, 'import $1 from $2;')
    .replace(/^export = /m, 'export default ');
  return transpile(file, { ...overrides, module: ts.ModuleKind.ES2015 }, source);
}
