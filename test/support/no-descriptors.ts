// Prints how `exec` or `execFile` ends in a process that can open no more files.
// Its arguments are the module that has the promisify to use, and the function's name.
import './ensure-promise';
import { outcomeOf } from './outcome';
import { pause } from './tools';

const fs = require('fs');

const [source, name] = process.argv.slice(2);
const exported = require(source);
const run = (exported.promisify || exported)(require('child_process')[name]);

function openAll() {
  const opened = [];
  try {
    for (;;) {
      opened.push(fs.openSync('/dev/null', 'r'));
    }
  } catch {
    return opened;
  }
}

const troubles = [];
process.on('uncaughtException', (error) => troubles.push(`uncaught ${error.code}`));

const opened = openAll();
const outcome = outcomeOf(() => run('true'));
opened.forEach((fd) => fs.closeSync(fd));
outcome.then(async (text) => {
  await pause(10);
  // Node 0.8 does not end by itself after such a failure.
  process.stdout.write([text].concat(troubles).join(', '), () => process.exit());
});
