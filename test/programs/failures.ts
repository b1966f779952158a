// How the irregular functions fail, through each way to reach promisify.
import '../support/ensure-promise';
import '../../auto';
import { failureSuite } from '../suites/promisify-failures';
import { outcomeOf } from '../support/outcome';
import { hostIsSound, nodeAtLeast } from '../support/runtime';
import { fresh, withReplaced } from '../support/scenes';
import { test } from '../support/test';
import { attach, reasonOf, thrownBy } from '../support/tools';

const childProcess = require('child_process');
const { promisifyAll, promisifyWith } = require('../../adapters');

const index = require('../..');

failureSuite({ name: 'index', promisify: index }, '../..');
failureSuite({ name: 'implementation', promisify: index.implementation }, '../../implementation');

test(
  'a program that cannot start rejects through util.promisify and the adapters too',
  { skip: !nodeAtLeast('0.10') && 'Node 0.8 tells of it only by an exit code' },
  async (t) => {
    for (const execFile of [
      require('util').promisify(childProcess.execFile),
      promisifyWith(childProcess.execFile, { arity: 1, Promise }),
      promisifyAll(childProcess, { include: ['execFile'] }).execFile,
    ]) {
      t.equal(await outcomeOf(() => execFile(__filename)), 'rejects EACCES');
    }
  },
);

test(
  'where the host made no process, the promise has no child and the outputs are strings',
  { skip: (!nodeAtLeast('0.12') || nodeAtLeast(10)) && 'this Node makes one' },
  async (t) => {
    const promise = index(childProcess.execFile)(__filename, [], { encoding: 'buffer' });
    const { stdout, stderr } = await reasonOf(promise);
    t.deepEqual(['child' in promise, stdout, stderr], [false, '', '']);
  },
);

/** Our form of an `execFile` that throws, as a tool's wrapper that copied the host's tags. */
function throwing(thrown) {
  const wrapper = () => {
    throw thrown;
  };
  if (nodeAtLeast(8)) {
    Object.defineProperties(wrapper, Object.getOwnPropertyDescriptors(childProcess.execFile));
  }
  return withReplaced(childProcess, 'execFile', wrapper, () => fresh('implementation'))(wrapper);
}

// A real EAGAIN or ENFILE would take the whole machine's processes or files.
test(
  'of all that execFile may throw, the five failures that Node 26 calls back with reject',
  { skip: hostIsSound && "the form is the host's" },
  async (t) => {
    const coded = (code) => attach(new Error(code), 'code', code);
    for (const error of ['EACCES', 'EAGAIN', 'EMFILE', 'ENFILE', 'ENOENT'].map(coded)) {
      t.equal(await reasonOf(throwing(error)('file')), error);
      t.deepEqual([error.stdout, error.stderr], ['', '']);
    }
    for (const thrown of [...['ENOMEM', 'EPERM', undefined].map(coded), 'EACCES', null]) {
      t.equal(thrownBy(throwing(thrown)), thrown);
    }
  },
);
