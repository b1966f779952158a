// Runs the test programs on this Node, or with `--matrix [name ...]` on the runtimes whose names
// start so.
import { runtimes, thisNode } from './harness/runtimes.mjs';
import { stage } from './harness/stage.mjs';
import { finish, report } from './harness/tap.mjs';

const wanted = process.argv.slice(2).filter((argument) => !argument.startsWith('--'));
const chosen = process.argv.includes('--matrix')
  ? Object.entries(runtimes).filter(
      ([name]) => !wanted.length || wanted.some((prefix) => name.startsWith(prefix)),
    )
  : [[`this Node, ${process.version}`, thisNode]];

const folder = await stage('stage');
for (const [name, run] of chosen) {
  report(name, await run(folder));
}
finish();
