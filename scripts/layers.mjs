// A lint rule: imports run one way, with no cycle, type imports included.
import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { root } from './files.mjs';

/** From the bottom up. A folder imports from itself and from the layers below. */
const order = [
  ['types'],
  ['types/legacy'],
  ['helpers/language'],
  ['helpers/host'],
  ['helpers/errors'],
  ['helpers/forms'],
  ['helpers/calls'],
  ['adapters/wrapper'],
  ['adapters/members'],
  ['adapters/view'],
  ['', 'callbackify', 'adapters'],
];

const folderOf = (file) => path.relative(root, path.dirname(file)).replaceAll('\\', '/');
const layerOf = (file) => order.findIndex((folders) => folders.includes(folderOf(file)));
const placeOf = (file) => folderOf(file) || 'the root';

const isAdapter = (file) => folderOf(file).startsWith('adapters');

function mayImport(file, target) {
  // The other entry points never load the adapters.
  if (isAdapter(target) && !isAdapter(file)) {
    return false;
  }
  const isInLayer = layerOf(target) >= 0;
  const isBesideOrBelow = folderOf(target) === folderOf(file) || layerOf(target) < layerOf(file);
  return isInLayer && isBesideOrBelow;
}

function importsOf(file, text = fs.readFileSync(file, 'utf8')) {
  return ts
    .preProcessFile(text)
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName, pos }) => ({ pos, target: path.resolve(file, '..', `${fileName}.ts`) }))
    .filter(({ target }) => fs.existsSync(target));
}

function leadsTo(start, goal) {
  const reached = new Set([start]);
  reached.forEach((file) => importsOf(file).forEach(({ target }) => reached.add(target)));
  return reached.has(goal);
}

export const layers = {
  create: ({ filename, sourceCode, report }) => ({
    Program() {
      for (const { pos, target } of importsOf(filename, sourceCode.text)) {
        const loc = sourceCode.getLocFromIndex(pos);
        if (!mayImport(filename, target)) {
          report({ loc, message: `${placeOf(target)} is not below ${placeOf(filename)}.` });
        } else if (leadsTo(target, filename)) {
          report({ loc, message: 'This import closes a cycle.' });
        }
      }
    },
  }),
};
