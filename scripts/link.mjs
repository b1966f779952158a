// Links the sources into one build.
import fs from 'node:fs';
import path from 'node:path';
import { rollup } from 'rollup';
import { entries, root } from './files.mjs';

/** They are tried in order, which is how a file replaces its namesake. */
function extensionsFor(isModule, forBrowsers) {
  if (forBrowsers) {
    return ['.browser.ts', '.standalone.ts', '.ts'];
  }
  return isModule ? ['.standalone.ts', '.ts'] : ['.ts'];
}

/** A source and all that it imports, at any depth. */
function importsOf(file, getModuleInfo) {
  const found = new Set([path.join(root, file)]);
  for (const id of found) {
    getModuleInfo(id).importedIds.forEach((each) => found.add(each));
  }
  return found;
}

/**
 * Each file that `auto` loads costs time, so what it shares with other entry points is two files:
 * `host-access` for what callbackify's shim needs too, and `promise-forms` for what the adapters do.
 */
function sharedChunk(id, { getModuleInfo }) {
  const isIn = (file) => importsOf(file, getModuleInfo).has(id);
  if (!isIn('shim.ts')) {
    return undefined;
  }
  if (isIn('callbackify/shim.ts')) {
    return 'host-access';
  }
  return isIn('adapters/index.ts') ? 'promise-forms' : undefined;
}

/** The compiler indents by four spaces, and a tab is a quarter of that to install. */
function withTabs(code) {
  return code.replace(/^(?: {4})+/gm, (indent) => '\t'.repeat(indent.length / 4));
}

/** They would ship four times. Node's build keeps them, and every build the other comments. */
function withoutDocComments(code) {
  return code.replace(/^\t*\/\*\*[^]*?\*\/\n/gm, '');
}

/**
 * The sources that start a file of their own. In an ES module each adapter does, so that a bundler
 * drops those that a program does not use. No tool takes `auto` from the CommonJS for browsers.
 */
function inputsFor(isModule, forBrowsers) {
  if (isModule) {
    const adapters = fs.readFileSync(path.join(root, 'adapters/index.ts'), 'utf8');
    const files = adapters.match(/(?<=^export \{ \w+ \} from '\.\/)[\w-]+/gm);
    return [...entries, ...files.map((file) => `adapters/${file}`)];
  }
  return entries.filter((entry) => !forBrowsers || !entry.endsWith('auto'));
}

/** `format` is `cjs` or `es`. `compile(file)` returns a source as an ES module. */
export async function link(dir, { format, forBrowsers }, compile) {
  const isModule = format === 'es';
  const extensions = extensionsFor(isModule, forBrowsers);

  function resolveId(name, importer) {
    if (!importer) {
      return undefined;
    }
    const candidates = extensions.map((each) => path.resolve(importer, '..', name + each));
    return candidates.find(fs.existsSync);
  }

  const isForNode = !isModule && !forBrowsers;

  function load(id) {
    const code = withTabs(compile(id));
    return isForNode ? code : withoutDocComments(code);
  }

  const bundle = await rollup({
    input: Object.fromEntries(
      inputsFor(isModule, forBrowsers).map((entry) => [entry, path.join(root, `${entry}.ts`)]),
    ),
    treeshake: { moduleSideEffects: (id) => path.basename(id) === 'auto.ts' },
    onwarn(warning) {
      // With no `util`, nothing is left of `auto`.
      if (warning.code !== 'EMPTY_BUNDLE') {
        throw new Error(warning.message);
      }
    },
    plugins: [{ name: 'typescript', resolveId, load }],
  });
  const extension = isModule ? 'mjs' : 'js';
  await bundle.write({
    dir,
    format,
    // Sources that always load together are joined, since each file costs Node about 0.3 ms.
    entryFileNames: `[name].${extension}`,
    chunkFileNames: `shared/[name].${extension}`,
    minifyInternalExports: false,
    manualChunks: isForNode ? sharedChunk : undefined,
    hoistTransitiveImports: false,
  });
}
