// Builds the package. docs/development.md says who gets which build.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { transpileModule } from './compile.mjs';
import { writeDeclarations } from './declarations.mjs';
import { entries, root, specifier, write } from './files.mjs';
import { linkForBrowsers, linkForNode, linkModules } from './link.mjs';

const isAuto = (entry) => path.basename(entry) === 'auto';

/** What `auto` loads is one file for Node. */
const core = ['implementation', 'polyfill', 'shim'];
const separate = entries.filter((entry) => !core.includes(entry) && !isAuto(entry));

const script = (code) => `'use strict';\n\n${code}\n`;
const requiring = (from, to) => `require('${specifier(from, to)}')`;

/** It names its target with no extension, so that Metro, which has no `util` to offer, takes the `.native.js` one. */
function publicCode(entry) {
  if (isAuto(entry)) {
    return "require('./shim')();";
  }
  return `module.exports = ${core.includes(entry) ? `${requiring(entry, 'dist/node/core')}.${entry}` : requiring(entry, `dist/node/${entry}`)};`;
}

/** The properties of an entry that can be imported by name. */
function propertiesOf(exported) {
  const unnamed = ['length', 'name', 'prototype', 'default', '__esModule'];
  return Object.getOwnPropertyNames(exported).filter((name) => !unnamed.includes(name));
}

/** Writes the public files, and returns the names that each exports. */
function writePublicFiles(outDir) {
  const names = {};
  for (const entry of entries) {
    const file = path.join(outDir, `${entry}.js`);
    write(file, script(publicCode(entry)));
    names[entry] = isAuto(entry) ? [] : propertiesOf(createRequire(import.meta.url)(file));
    if (names[entry].length) {
      const list = names[entry].map((name) => `${name}: ${name}`).join(', ');
      fs.appendFileSync(file, `// Node scans this for the names that can be imported.\n0 && (module.exports = { ${list} });\n`);
    }
  }
  return names;
}

function writeForMetro(dir) {
  const browser = (entry) => requiring(`node/${entry}`, `browser/${entry}.js`);
  write(path.join(dir, 'core.native.js'), script(core.map((entry) => `exports.${entry} = ${browser(entry)};`).join('\n')));
  for (const entry of separate) {
    write(path.join(dir, `${entry}.native.js`), script(`module.exports = ${browser(entry)};`));
  }
}

/** `compile(file)` returns a source as an ES module. The coverage run passes its own. */
export async function build(outDir = root, compile = (file) => transpileModule(file).outputText) {
  const dist = (folder) => path.join(outDir, 'dist', folder);
  fs.rmSync(dist(''), { recursive: true, force: true });

  await linkForNode(dist('node'), compile, core, separate);
  const names = writePublicFiles(outDir);
  writeForMetro(dist('node'));
  await linkForBrowsers(dist('browser'), compile);
  await linkModules(dist('esm'), compile, names);
}

if (fs.realpathSync(process.argv[1]) === fileURLToPath(import.meta.url)) {
  await build();
  writeDeclarations(root);
}
