// Writes the declarations that the public paths reach.
import path from 'node:path';
import ts from 'typescript';
import { config } from './compile.mjs';
import { entries, root, specifier, write } from './files.mjs';

const relativePaths = /(['"])(\.\.?\/.*?)\1/g;

/** Each source's declaration, by its path with no extension. */
function emit() {
  const texts = new Map();
  const options = {
    ...config.options,
    noEmit: false,
    noCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
  };
  ts.createProgram(config.fileNames, options).emit(undefined, (file, text) => {
    texts.set(path.posix.relative(root.replaceAll('\\', '/'), file).replace(/\.d\.ts$/, ''), text);
  });
  return texts;
}

/** `placeOf` gives a declaration's path in the package. */
function writeReached(outDir, texts, placeOf) {
  const reached = new Set(entries);
  for (const name of reached) {
    const text = texts.get(name).replace(relativePaths, (_, quote, relative) => {
      const imported = path.posix.join(name, '..', relative);
      reached.add(imported);
      return quote + specifier(placeOf(name), placeOf(imported)) + quote;
    });
    write(path.join(outDir, `${placeOf(name)}.d.ts`), text);
  }
}

export function writeDeclarations(outDir) {
  const texts = emit();
  writeReached(outDir, texts, (name) =>
    entries.includes(name) ? name : `dist/declarations/${name}`,
  );
  // For older compilers, each file of types/legacy/ moves up into the place of its namesake.
  const legacy = new Map(texts);
  for (const [name, text] of texts) {
    if (name.startsWith('types/legacy/')) {
      legacy.set(name.replace('legacy/', ''), text.replaceAll("'../", "'./"));
    }
  }
  writeReached(outDir, legacy, (name) => `dist/legacy/${name}`);
}
