// Runs one test program, and saves its coverage counters if the build is instrumented.
import { nodeAtLeast } from './runtime';

const folder = process.env.COVERAGE_FOLDER;

if (folder) {
  // Made here, so that copies of `process` share it.
  process.__coverage__ = {};
  process.on('exit', () => {
    require('fs').writeFileSync(
      `${folder}/${process.pid}-${Date.now()}.json`,
      JSON.stringify(process.__coverage__),
    );
  });
}

if (nodeAtLeast(12)) {
  require('./classes.cjs');
}
require(`../programs/${process.argv[2]}`);
