// Builds the package. docs/development.md says who gets which build.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { transpileModule } from './compile.mjs';
import { writeDeclarations } from './declarations.mjs';
import { entries, root, specifier, write } from './files.mjs';
import { link } from './link.mjs';

const builds = {
  'dist/node': { format: 'cjs', forBrowsers: false },
  'dist/browser': { format: 'cjs', forBrowsers: true },
  'dist/node-esm/linked': { format: 'es', forBrowsers: false },
  'dist/esm/linked': { format: 'es', forBrowsers: true },
};

const unnamed = ['length', 'name', 'prototype', 'default', '__esModule'];
const fields = (names) => `{ ${names.map((name) => `${name}: ${name}`).join(', ')} }`;

/**
 * A CommonJS file that exports what another does. Node scans the last line for the names that can
 * be imported.
 */
function forwarding(from, to, names = []) {
  return [
    `module.exports = require('${specifier(from, to)}');`,
    ...(names.length ? [`0 && (module.exports = ${fields(names)});`] : []),
  ];
}

/** An ES module with the default and the named exports that Node gives for the CommonJS file. */
function reexporting(from, to, names, isFunction) {
  const source = `'${specifier(from, to)}'`;
  if (isFunction) {
    return [
      `import main from ${source};`,
      'export default main;',
      ...names.map((name) => `export var ${name} = main.${name};`),
    ];
  }
  const list = `{ ${names.join(', ')} }`;
  return names.length
    ? [`import ${list} from ${source};`, `export ${list};`, `export default ${fields(names)};`]
    : [`import ${source};`];
}

/** `compile(file)` returns a source as an ES module. The coverage run passes its own. */
export async function build(outDir = root, compile = (file) => transpileModule(file).outputText) {
  fs.rmSync(path.join(outDir, 'dist'), { recursive: true, force: true });
  for (const [folder, switches] of Object.entries(builds)) {
    await link(path.join(outDir, folder), switches, compile);
  }

  const save = (file, lines) => write(path.join(outDir, file), `${lines.join('\n')}\n`);
  for (const entry of entries) {
    const isAuto = path.basename(entry) === 'auto';
    const exported = isAuto
      ? {}
      : createRequire(import.meta.url)(path.join(outDir, 'dist/node', entry));
    const names = Object.getOwnPropertyNames(exported).filter((name) => !unnamed.includes(name));

    // `auto` makes the call itself, so that it shims again when it is dropped from `require.cache`
    // and required.
    save(
      `${entry}.js`,
      isAuto ? ["require('./shim')();"] : forwarding(entry, `dist/node/${entry}`, names),
    );
    // That path has no extension, so Metro, which has no `util` to offer, takes this file in its
    // place.
    save(`dist/node/${entry}.native.js`, forwarding(`node/${entry}`, `browser/${entry}.js`));
    for (const folder of ['dist/node-esm', 'dist/esm']) {
      save(
        `${folder}/${entry}.mjs`,
        reexporting(entry, `linked/${entry}.mjs`, names, typeof exported === 'function'),
      );
    }
  }
}

if (fs.realpathSync(process.argv[1]) === fileURLToPath(import.meta.url)) {
  await build();
  writeDeclarations(root);
}
