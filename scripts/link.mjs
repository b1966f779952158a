// Links the sources. Each file costs Node about 0.3 ms to load, and costs a CommonJS bundle its wrapper.
import fs from 'node:fs';
import path from 'node:path';
import { rollup } from 'rollup';
import { entries, root } from './files.mjs';

const sourceOf = (name) => path.join(root, `${name}.ts`);
const sourcesOf = (names) => Object.fromEntries(names.map((name) => [name, sourceOf(name)]));
const quoted = (name) => JSON.stringify(path.join(root, name));

/** Gathers all that `entry` loads into few chunks. `chunkOf(id)` names one, or leaves the file where it is. */
const gathering = (entry, chunkOf) => (id, { getModuleInfo }) => {
  const reached = new Set([entry]);
  reached.forEach((each) => getModuleInfo(each).importedIds.forEach((imported) => reached.add(imported)));
  return reached.has(id) ? chunkOf(id) : undefined;
};

/** The helpers stay apart from `implementation`, which cannot load without a global `Promise`. */
const helpersChunk = (id) => (id.startsWith(path.join(root, 'helpers')) ? 'helpers' : undefined);

/**
 * `virtual` has the text of further inputs. `extensions` are tried in order, which is how a
 * `.browser.ts` file stands in for its twin. An import that `isCopied` leads to a second copy of its file.
 */
async function link({ input, virtual = {}, compile, extensions, output, isCopied = () => false }) {
  const bundle = await rollup({
    input: { ...input, ...Object.fromEntries(Object.keys(virtual).map((name) => [name, name])) },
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
      resolveId(name, importer) {
        const file = importer ? extensions.map((extension) => path.resolve(importer, '..', name + extension)).find(fs.existsSync) : name;
        return importer && isCopied(file, importer) ? `${file}?copy` : file;
      },
      load: (id) => virtual[id] ?? compile(id.replace('?copy', '')),
      // Whole-line comments add much to the installed size. The marks for bundlers are within lines, and stay.
      renderChunk: (code) => code.replace(/^ *(?:\/\/.*|\/\*\*[^]*?\*\/)\n/gm, ''),
    }],
  });
  await bundle.write({ hoistTransitiveImports: false, ...output });
}

/** Writes a file for each of `separate`, and `core.js`, which exports each of `core` under its name. */
export function linkForNode(dir, compile, core, separate) {
  return link({
    input: sourcesOf(separate),
    virtual: { core: core.map((name) => `export { default as ${name} } from ${quoted(name)};`).join('\n') },
    compile,
    extensions: ['.ts'],
    output: { dir, format: 'cjs', chunkFileNames: '[name].js', manualChunks: gathering('core', (id) => helpersChunk(id) ?? 'core') },
  });
}

const forBrowsers = { input: sourcesOf(entries), extensions: ['.browser.ts', '.ts'] };

export function linkForBrowsers(dir, compile) {
  const manualChunks = gathering(sourceOf('implementation'), helpersChunk);
  // A bundler can neither shorten nor drop what a CommonJS file exports, so the adapters keep their own built-ins.
  const output = { dir, format: 'cjs', chunkFileNames: '[name].js', manualChunks, minifyInternalExports: true };
  const isCopied = (file, importer) => file === sourceOf('helpers/language/built-ins') && importer.startsWith(path.join(root, 'adapters'));
  return link({ ...forBrowsers, compile, output, isCopied });
}

/** An entry with a default export and named ones, as Node gives for its CommonJS file. */
function moduleEntry(entry, names) {
  if (entry.startsWith('adapters/')) {
    return `import { ${names} } from ${quoted(entry)};\nexport { ${names} };\nexport default { ${names.map((name) => `${name}: ${name}`)} };`;
  }
  return [`import main from ${quoted(entry)};`, 'export default main;', ...names.map((name) => `export var ${name} = main.${name};`)].join('\n');
}

/** `names` lists, by entry, what can be imported by name. */
export function linkModules(dir, compile, names) {
  const virtual = Object.fromEntries(entries.filter((entry) => names[entry].length).map((entry) => [entry, moduleEntry(entry, names[entry])]));
  // File for file, so that a bundler drops whole modules that a program does not use.
  const output = { dir, format: 'es', entryFileNames: '[name].mjs', preserveModules: true, preserveModulesRoot: root };
  return link({ ...forBrowsers, virtual, compile, output });
}
