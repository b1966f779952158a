// Compiles the sources to ES5 CommonJS. `tsc` checks them and writes the declarations.
//
// The helpers behind helpers/core.ts are linked into one file, because each file costs Node about
// 0.3 ms to load and costs a bundle its wrapper and its unminified export names. They are linked a
// second time for browsers, with each `name.browser.ts` in place of `name.ts`.
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { rollup } from 'rollup';
import ts from 'typescript';

export const root = fileURLToPath(new URL('..', import.meta.url));

const config = ts.parseJsonConfigFileContent(
  ts.readConfigFile(path.join(root, 'tsconfig.json'), ts.sys.readFile).config,
  ts.sys,
  root,
);

/** Compiles one file with no type check. */
export function transpile(file, overrides) {
  const compilerOptions = { ...config.options, declaration: false, emitDeclarationOnly: false, ...overrides };
  return ts.transpileModule(fs.readFileSync(file, 'utf8'), { compilerOptions, fileName: file });
}

export function write(file, text) {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, text);
}

async function link(load, extensions) {
  const bundle = await rollup({
    input: path.join(root, 'helpers/core.ts'),
    onwarn(warning) {
      throw new Error(warning.message);
    },
    plugins: [{
      name: 'typescript',
      resolveId: (name, importer) =>
        importer && extensions.map((extension) => path.resolve(importer, '..', name + extension)).find(fs.existsSync),
      load,
    }],
  });
  const { output } = await bundle.generate({ format: 'cjs', esModule: false });
  return output[0].code;
}

/** `compile(file, compilerOptions)` returns a file's JavaScript. The coverage run passes its own. */
export async function build(outDir = root, compile = (file, options) => transpile(file, options).outputText) {
  const linked = new Set();
  function compileToLink(file) {
    linked.add(file);
    return compile(file, { module: ts.ModuleKind.ES2015 });
  }
  write(path.join(outDir, 'helpers/core.js'), await link(compileToLink, ['.ts']));
  write(path.join(outDir, 'helpers/core.browser.js'), await link(compileToLink, ['.browser.ts', '.ts']));

  for (const file of config.fileNames.map((name) => path.resolve(name))) {
    if (!linked.has(file) && !file.startsWith(path.join(root, 'types')) && !file.endsWith('.d.ts')) {
      write(path.join(outDir, path.relative(root, file).replace(/ts$/, 'js')), compile(file));
    }
  }
}

if (fs.realpathSync(process.argv[1]) === fileURLToPath(import.meta.url)) {
  await build();
}
