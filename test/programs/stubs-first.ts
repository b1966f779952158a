// Core functions that were stubbed or wrapped before the package first saw them.
import '../support/ensure-promise';
import { nodeAtLeast } from '../support/runtime';
import { fresh, plainWrapper, withReplaced } from '../support/scenes';
import { test } from '../support/test';

const childProcess = require('child_process');

const host = require('util').promisify;
const places = [
  [childProcess, 'exec'],
  [childProcess, 'execFile'],
  [require('fs'), 'exists'],
];
if (nodeAtLeast('8.8')) {
  places.push([require('http2'), 'connect']);
}

test(
  "a stub's form wins, though it is attached as the host attaches its own",
  { skip: !host && 'this Node has no promisify' },
  async (t) => {
    for (const [holder, name] of places) {
      const form = () => Promise.resolve('stub');
      const stub = Object.defineProperty(() => {}, host.custom, { value: form });
      const index = withReplaced(holder, name, stub, () => fresh('index'));
      t.deepEqual([index(stub) === form, index.implementation(stub) === form], [true, true], name);
    }
  },
);

test('once the stub is gone, the real exec has its child', async (t) => {
  const stub = Object.defineProperty(() => {}, host ? host.custom : 'custom', { value() {} });
  const promise = withReplaced(childProcess, 'exec', stub, () => fresh('index'))(childProcess.exec)(
    'echo a',
  );
  t.deepEqual([typeof promise.child.pid, await promise], ['number', { stdout: 'a\n', stderr: '' }]);
});

test(
  "so has a tool's wrapper that copied its tags",
  { skip: !host && 'this Node has no tags' },
  async (t) => {
    const wrapper = Object.defineProperties(
      plainWrapper(childProcess.exec),
      Object.getOwnPropertyDescriptors(childProcess.exec),
    );
    const promise = withReplaced(childProcess, 'exec', wrapper, () => fresh('index'))(wrapper)(
      'echo a',
    );
    t.deepEqual(
      [typeof promise.child.pid, await promise],
      ['number', { stdout: 'a\n', stderr: '' }],
    );
  },
);
