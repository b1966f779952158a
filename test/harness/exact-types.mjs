// Compiles the files of test/types in a project that has the package as `util.promisify`.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { root } from '../../scripts/files.mjs';
import { complaintsOf } from './compilers.mjs';

const source = path.join(root, 'test/types');

/** Copies the files once for each extension, and returns the names of the copies. */
function copyInto(folder, extensions, hasNodeTypes) {
  const names = fs
    .readdirSync(source)
    .filter((name) => name.endsWith('.ts') && (hasNodeTypes || name !== 'node.ts'));
  return names.flatMap((name) =>
    (name === 'expect.ts' ? ['.ts'] : extensions).map((extension) => {
      const file = name.replace(/\.ts$/, extension);
      fs.copyFileSync(path.join(source, name), path.join(folder, file));
      return file;
    }),
  );
}

/** Asserts that they compile, with `strict` on and off. `settings` are compiler options. */
export function assertExactTypes(version, folder, extensions, settings) {
  const hasNodeTypes = settings.types.length > 0;
  const files = copyInto(folder, extensions, hasNodeTypes);
  const check = (some, options) => assert.equal(complaintsOf(version, folder, some, options), '');

  const isLoose = (file) => file.startsWith('loose.');
  const isIndirect = (file) => file.startsWith('indirect.');

  const strict = { target: 'es2022', lib: ['es2022'], ...settings };
  check(
    files.filter((file) => !isLoose(file)),
    strict,
  );

  // Checking @types/node itself once more would only take time.
  const loose = { ...strict, strict: false, skipLibCheck: hasNodeTypes };
  check(
    files.filter((file) => !isIndirect(file)),
    loose,
  );
  check(files.filter(isIndirect), { ...loose, strictBindCallApply: true });
}
