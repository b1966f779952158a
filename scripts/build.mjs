// Builds the package. docs/development.md says who gets which build.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { transpileModule } from './compile.mjs';
import { writeDeclarations } from './declarations.mjs';
import { entries, needsUtil, root, specifier, write } from './files.mjs';
import { link } from './link.mjs';

const require = createRequire(import.meta.url);

const builds = {
  'dist/node': { format: 'cjs', forBrowsers: false },
  'dist/browser': { format: 'cjs', forBrowsers: true },
  'dist/node-esm/linked': { format: 'es', forBrowsers: false },
  'dist/esm/linked': { format: 'es', forBrowsers: true },
};

const unnamed = ['length', 'name', 'prototype', 'default', '__esModule'];
const fields = (names) => `{ ${names.map((name) => `${name}: ${name}`).join(', ')} }`;

/** A line of CommonJS that exports what another file does. */
const forwarding = (from, to) => `module.exports = require('${specifier(from, to)}');`;

/** The last line of a CommonJS file. Node and Jest scan it for the names that can be imported. */
function naming(names) {
  return names.length > 0 ? [`0 && (module.exports = ${fields(names)});`] : [];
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
  if (names.length === 0) {
    return [`import ${source};`];
  }
  const list = `{ ${names.join(', ')} }`;
  return [`import ${list} from ${source};`, `export ${list};`, `export default ${fields(names)};`];
}

/** Writes the small files through which each tool reaches an entry point's linked code. */
function writeEntry(outDir, entry) {
  const save = (file, lines) => write(path.join(outDir, file), `${lines.join('\n')}\n`);
  const isAuto = path.basename(entry) === 'auto';
  const exported = isAuto ? {} : require(path.join(outDir, 'dist/node', entry));
  const isFunction = typeof exported === 'function';
  const names = Object.getOwnPropertyNames(exported).filter((name) => !unnamed.includes(name));

  // `auto` makes the call itself, so that it shims again when it is dropped from `require.cache`
  // and required.
  const commonJs = isAuto
    ? ["require('./shim')();"]
    : [forwarding(entry, `dist/node/${entry}`), ...naming(names)];
  save(`${entry}.js`, commonJs);

  // An `import` reaches this file too, in a tool that has the `require` condition always on.
  // One that assigns to `exports` shows its names already, and the line would stop Rolldown from
  // dropping those that are not used.
  if (isFunction) {
    const forBrowsers = `dist/browser/${entry}.js`;
    const linked = fs.readFileSync(path.join(outDir, forBrowsers), 'utf8').trimEnd();
    save(forBrowsers, [linked, ...naming(names)]);
  }

  const facade = (target) => reexporting(entry, target, names, isFunction);
  save(`dist/esm/${entry}.mjs`, facade(`linked/${entry}.mjs`));
  if (needsUtil(entry)) {
    save(`dist/node-esm/${entry}.mjs`, facade(`linked/${entry}.mjs`));
    return;
  }

  // Metro may set no condition, and must still get the build for browsers. For CommonJS it takes
  // this file, since the public one requires a path with no extension.
  save(`dist/node/${entry}.native.js`, [forwarding(`node/${entry}`, `browser/${entry}.js`)]);

  // For an ES module it follows the `browser` field. That redirects this file, and not the linked
  // one, which the whole `shim` imports too.
  const redirected = `redirected/${entry}.mjs`;
  const exports = isFunction ? '{ default }' : '*';
  save(`dist/node-esm/${redirected}`, [
    `export ${exports} from '${specifier(redirected, `linked/${entry}.mjs`)}';`,
  ]);
  save(`dist/node-esm/${entry}.mjs`, facade(redirected));
}

/** `compile(file)` returns a source as an ES module. The coverage run passes its own. */
export async function build(outDir = root, compile = (file) => transpileModule(file).outputText) {
  fs.rmSync(path.join(outDir, 'dist'), { recursive: true, force: true });
  for (const [folder, switches] of Object.entries(builds)) {
    await link(path.join(outDir, folder), switches, compile);
  }
  for (const entry of entries) {
    writeEntry(outDir, entry);
  }
}

if (fs.realpathSync(process.argv[1]) === fileURLToPath(import.meta.url)) {
  await build();
  writeDeclarations(root);
}
