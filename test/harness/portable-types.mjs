// Compiles the files of test/types/portable, which import the functions to test from './subject'.
import fs from 'node:fs';
import path from 'node:path';
import { root, write } from '../../scripts/files.mjs';
import { complaintsOf } from './compilers.mjs';

const subjects = {
  node: "export { callbackify, promisify } from 'util';",
  incumbent:
    "export { callbackify } from 'util'; export import promisify = require('util.promisify');",
  ours: "export { callbackify } from 'util.promisify/callbackify'; export { promisify } from 'util.promisify';",
};

/** The compiler's complaints about `files`, where `subject` says whose types they get. */
export function complaintsWith(version, folder, subject, files, options) {
  fs.cpSync(path.join(root, 'test/types/portable'), folder, { recursive: true });
  write(path.join(folder, 'subject.ts'), subjects[subject]);
  return complaintsOf(version, folder, files, {
    module: 'commonjs',
    moduleResolution: 'node',
    ...options,
  });
}
