// What the source of the table of irregular functions names.
import { read } from './examples.mjs';

const source = read('helpers/forms/table.ts');

/** The path of each function, such as `fs.read`. */
export const irregulars = [...source.matchAll(/(?:exported|coreModule)\(('[\w', )[]+')/g)].map(
  ([, names]) => names.match(/\w+/g).join('.'),
);

/** Each release that changed one, with its backport if it has one. */
export const cutoffs = [...source.matchAll(/predates\((.*?)\)/g)].map(([, versions]) =>
  versions.match(/[\d.]+/g),
);
