// Links the sources. Each file costs Node about 0.3 ms to load, and costs a CommonJS bundle its wrapper.
import fs from 'node:fs';
import path from 'node:path';
import { rollup } from 'rollup';
import { entries, root } from './files.mjs';

const sourceOf = (name) => path.join(root, `${name}.ts`);

/** Gathers all that `entry` loads into few chunks. `chunkOf(id)` names one, or leaves the file where it is. */
const gathering = (entry, chunkOf) => (id, { getModuleInfo }) => {
  const reached = new Set([sourceOf(entry)]);
  reached.forEach((each) => getModuleInfo(each).importedIds.forEach((imported) => reached.add(imported)));
  return reached.has(id) ? chunkOf(id) : undefined;
};

/** The helpers stay apart from `implementation`, which cannot load without a global `Promise`. */
const helpersChunk = (id) => (id.startsWith(path.join(root, 'helpers')) ? 'helpers' : undefined);

/** `extensions` are tried in order, which is how a `.browser.ts` file stands in for its twin. */
async function link({ compile, extensions, virtual = {}, output }) {
  const bundle = await rollup({
    input: Object.fromEntries(entries.map((name) => [name, name in virtual ? name : sourceOf(name)])),
    // As `sideEffects` in package.json says.
    treeshake: { moduleSideEffects: (id) => path.basename(id) === 'auto.ts' },
    onwarn(warning) {
      // With no `util`, nothing is left of `auto`.
      if (warning.code !== 'EMPTY_BUNDLE') {
        throw new Error(warning.message);
      }
    },
    plugins: [{
      name: 'typescript',
      resolveId: (name, importer) =>
        (importer ? extensions.map((extension) => path.resolve(importer, '..', name + extension)).find(fs.existsSync) : name),
      load: (id) => virtual[id] ?? compile(id),
      // Whole-line comments are a third of the installed size. The marks for bundlers are within lines, and stay.
      renderChunk: (code) => code.replace(/^ *(?:\/\/.*|\/\*\*[^]*?\*\/)\n/gm, ''),
    }],
  });
  await bundle.write({ hoistTransitiveImports: false, ...output });
}

const forBrowsers = ['.browser.ts', '.ts'];

export function linkForNode(dir, compile) {
  const manualChunks = gathering('shim', (id) => helpersChunk(id) ?? 'core');
  return link({ compile, extensions: ['.ts'], output: { dir, format: 'cjs', chunkFileNames: '[name].js', manualChunks } });
}

export function linkForBrowsers(dir, compile) {
  return link({
    compile,
    extensions: forBrowsers,
    // A bundler cannot shorten the names that CommonJS files share.
    output: { dir, format: 'cjs', chunkFileNames: '[name].js', manualChunks: gathering('implementation', helpersChunk), minifyInternalExports: true },
  });
}

/** `namesOf(entry)` lists the properties of an entry's function, which become named exports. */
export function linkModules(dir, compile, namesOf) {
  const virtual = Object.fromEntries(entries.filter((entry) => namesOf(entry).length).map((entry) => [entry, [
    `import main from ${JSON.stringify(path.join(root, entry))};`,
    'export default main;',
    ...namesOf(entry).map((name) => `export var ${name} = main.${name};`),
  ].join('\n')]));
  return link({
    compile,
    extensions: forBrowsers,
    virtual,
    // File for file, so that a bundler drops whole modules that a program does not use.
    output: { dir, format: 'es', entryFileNames: '[name].mjs', preserveModules: true, preserveModulesRoot: root },
  });
}
