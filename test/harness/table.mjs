// What the source names: the irregular functions, and the releases that changed something.
import fs from 'node:fs';
import path from 'node:path';
import { root } from '../../scripts/files.mjs';
import { read } from './examples.mjs';

const source = read('helpers/forms/table.ts');

/** The path of each function, such as `fs.read`. */
export const irregulars = [...source.matchAll(/(?:exported|coreModule)\(('[\w', )[]+')/g)].map(
  ([, names]) => names.match(/\w+/g).join('.'),
);

const helpers = fs
  .readdirSync(path.join(root, 'helpers'), { recursive: true })
  .filter((file) => file.endsWith('.ts'))
  .map((file) => read(`helpers/${file}`))
  .join('');

/** Each such release, with its backport if it has one. */
export const cutoffs = [...helpers.matchAll(/predates\(('.*?)\)/g)].map(([, versions]) =>
  versions.match(/[\d.]+/g),
);
