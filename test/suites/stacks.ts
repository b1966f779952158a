// Where the stack of each of the package's errors starts.
import { asCallback, fromCallback, fromPromise, promisifyAll, promisifyWith } from '../../adapters';
import callbackify = require('../../callbackify/implementation');
import implementation = require('../../implementation');
import index = require('../..');
import { isBun, isNode, lacks, nodeAtLeast } from '../support/runtime';
import { answerOf, answering, attach, testsOf, thrownBy } from '../support/tools';

const test = testsOf('stacks');
const badForm = () => attach(answering(), index.custom, 1);
const taken = () => ({ get() {}, getAsync: 1 });
const skip =
  lacks.stackHeadings || (!Error.captureStackTrace && 'this engine cannot shorten a stack');

/** Each public function, and arguments that it refuses. */
const refusals = [
  [index, 1],
  [index, badForm()],
  [implementation, 1],
  [implementation, badForm()],
  [callbackify, 1],
  [require('../../callbackify'), 1],
  [promisifyWith, 1],
  [promisifyWith, badForm()],
  [promisifyWith, answering(), { arity: -1 }],
  [promisifyWith, answering(), { style: 'sync', position: 0 }],
  [promisifyWith, answering(), { unknown: 1 }],
  [promisifyAll, 1],
  [promisifyAll, taken(), { suffix: 'Async' }],
  [promisifyAll, taken(), { suffix: 'Async', inPlace: true }],
  [promisifyAll, {}, { inPlace: true }],
  [promisifyAll, {}],
  [promisifyAll, {}, { include: ['absent'] }],
  [promisifyAll, {}, { include: [1] }],
  [promisifyAll, answering(), { suffix: 'Async' }],
  [fromCallback, badForm()],
  [fromPromise, answering(), 1],
  [asCallback, 1],
];

test(
  'a stack starts at the function that was called',
  { skip: skip || (isBun && "Bun's engine drops the frame of a tail call") },
  async (t) => {
    for (const [fn, ...args] of refusals) {
      const error = thrownBy(() => fn(...args));
      const [heading, frame] = error.stack.split('\n');
      t.equal(heading, String(error));
      // A bundler may number a name.
      t.ok(
        new RegExp(`^ +at (?:.*[. ])?${fn.name}\\d*[ \\]]`).test(frame),
        `${frame} is in ${fn.name}`,
      );
    }
  },
);

test(
  "a falsy rejection's stack starts at the tick that calls the callback",
  { skip: !(isNode && nodeAtLeast(4)) && 'only Node 4 and later are known to name that tick' },
  async (t) => {
    const {
      args: [error],
    } = await answerOf(callbackify(() => Promise.reject(0)));
    const [heading, frame] = error.stack.split('\n');
    t.equal(heading, String(error));
    t.ok(/tick/i.test(frame), frame);
  },
);

test(
  'a stack with no heading is untouched',
  { skip: !lacks.stackHeadings && "this engine's stacks have a heading" },
  async (t) => {
    const {
      args: [falsy],
    } = await answerOf(callbackify(() => Promise.reject(0)));
    for (const error of [falsy].concat(
      refusals.map(([fn, ...args]) => thrownBy(() => fn(...args))),
    )) {
      t.ok(error.stack.indexOf('@') > 0 && error.stack.indexOf(error.code) < 0, error.code);
    }
  },
);
