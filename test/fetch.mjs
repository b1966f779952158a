// Fetches, ahead of the tests, what they would otherwise fetch on first use. Test files can then run
// side by side. Its argument is `conda`, `npm` or `tools`, and the three can run at once.
import fs from 'node:fs';
import path from 'node:path';
import { root } from '../scripts/files.mjs';
import { binaryOf, fetched } from './harness/binaries.mjs';
import { installLocked } from './harness/install.mjs';
import { tools, toolsFolder } from './harness/tools.mjs';

const kind = process.argv[2];
if (kind === 'tools') {
  fs.readdirSync(toolsFolder('')).forEach((group) => tools(group));
  installLocked(path.join(root, 'bench'));
} else {
  fetched[kind].forEach((name) => binaryOf(name));
}
