// Builds the package. docs/development.md says who gets which build.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { transpileModule } from './compile.mjs';
import { writeDeclarations } from './declarations.mjs';
import { entries, root, specifier, write } from './files.mjs';
import { linkForBrowsers, linkForNode, linkModules } from './link.mjs';

const forward = (from, to) => `'use strict';\n\nmodule.exports = require('${specifier(from, to)}');\n`;

/** The properties of an entry's function that can be imported by name. */
function propertiesOf(exported) {
  const unnamed = ['length', 'name', 'prototype', 'default', '__esModule'];
  return typeof exported === 'function' ? Object.getOwnPropertyNames(exported).filter((name) => !unnamed.includes(name)) : [];
}

/** `compile(file)` returns a source as an ES module. The coverage run passes its own. */
export async function build(outDir = root, compile = (file) => transpileModule(file).outputText) {
  const dist = path.join(outDir, 'dist');
  fs.rmSync(dist, { recursive: true, force: true });

  await linkForNode(path.join(dist, 'node'), compile);
  const namesOf = (entry) => propertiesOf(createRequire(import.meta.url)(path.join(dist, 'node', `${entry}.js`)));
  await linkForBrowsers(path.join(dist, 'browser'), compile);
  await linkModules(path.join(dist, 'esm'), compile, namesOf);

  for (const entry of entries) {
    const names = namesOf(entry);
    const hint = names.length ? `// Node scans this for the names that can be imported.\n0 && (module.exports = { ${names.map((name) => `${name}: ${name}`).join(', ')} });\n` : '';
    // With no extension, so that Metro takes the `.native.js` file. It has no `util` to offer.
    write(path.join(outDir, `${entry}.js`), forward(entry, `dist/node/${entry}`) + hint);
    write(path.join(dist, 'node', `${entry}.native.js`), forward(`node/${entry}`, `browser/${entry}.js`));
  }
}

if (fs.realpathSync(process.argv[1]) === fileURLToPath(import.meta.url)) {
  await build();
  writeDeclarations(root);
}
