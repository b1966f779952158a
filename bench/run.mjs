// npm run bench -- [size] [types] [load] [speed] [--node 20] [--rounds 5] [--only text]
import os from 'node:os';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { binaryOf, missing, nodeNamed } from '../test/harness/binaries.mjs';
import { installLocked } from '../test/harness/install.mjs';
import { load, size } from './footprint.mjs';
import { conclude } from './report.mjs';
import { speed } from './speed.mjs';
import { types } from './types.mjs';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    node: { type: 'string', multiple: true, default: ['6', '20', '26'] },
    rounds: { type: 'string', default: '5' },
    only: { type: 'string', default: '' },
  },
});
const parts = positionals.length ? positionals : ['size', 'types', 'load', 'speed'];
const options = { rounds: Number(values.rounds), only: values.only };
const once = { size, types };
const onEachNode = { load, speed };

const unknown = parts.find((part) => !(part in once) && !(part in onEachNode));
if (unknown || !(options.rounds >= 1)) {
  throw new Error(
    unknown
      ? `There is no part "${unknown}". The parts are size, types, load and speed.`
      : '--rounds must be at least 1.',
  );
}

console.log(
  `${os.cpus()[0].model}, ${os.cpus().length} cores, ${os.type()} ${os.arch()}, ${options.rounds} rounds`,
);
if (parts.includes('speed')) {
  installLocked(fileURLToPath(new URL('.', import.meta.url)));
}
for (const part of parts) {
  if (part in once) {
    once[part]();
    continue;
  }
  for (const major of values.node) {
    const binary = binaryOf(nodeNamed(major));
    if (binary) {
      onEachNode[part](binary, Number(major), options);
    } else {
      console.log(`Skipped: ${missing(nodeNamed(major))}`);
    }
  }
}
conclude();
