// What the manual warns of where the adapters meet Node's own modules and other tools, and each way round.
import assert from 'node:assert/strict';
import childProcess from 'node:child_process';
import { once } from 'node:events';
import net from 'node:net';
import { Readable, Writable } from 'node:stream';
import { test } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import util from 'node:util';
import vm from 'node:vm';
import { fromCallback, promisifyAll } from '../../adapters/index.js';
import { root } from '../../scripts/files.mjs';
import { nodeNamed, testOn } from '../harness/binaries.mjs';
import { run } from '../harness/consumer.mjs';
import { tools } from '../harness/tools.mjs';

test("mock.method keeps exec's form, as for the built-in", async (t) => {
  t.mock.method(childProcess, 'exec', (command, callback) => callback(null, 'stub', ''));
  const exec = { include: ['exec'] };
  const outputOf = async (holder) => (await holder.exec('echo real')).stdout;
  assert.equal(await outputOf({ exec: util.promisify(childProcess.exec) }), 'real\n');
  assert.equal(await outputOf(promisifyAll(childProcess, exec)), 'real\n');
  assert.equal(
    await outputOf(promisifyAll(childProcess, { ...exec, multiArgs: ['stdout', 'stderr'] })),
    'stub',
  );

  const view = promisifyAll(childProcess, exec);
  t.mock.method(view, 'exec', async () => ({ stdout: 'view' }));
  assert.equal(await outputOf(view), 'view');
});

test('a promisified listen does not reject for the error event', async (t) => {
  const first = net.createServer().listen(0, '127.0.0.1');
  t.after(() => first.close());
  await once(first, 'listening');
  const second = net.createServer();
  const listening = promisifyAll(second, { include: ['listen'] }).listen(
    first.address().port,
    '127.0.0.1',
  );
  assert.equal((await once(second, 'error'))[0].code, 'EADDRINUSE');
  assert.equal(await Promise.race([listening, pause(20, 'pending')]), 'pending');
});

test('piping into a view keeps backpressure, unless its write is converted', async () => {
  async function bufferedBy(convert) {
    const stuck = new Writable({ highWaterMark: 1, write() {} });
    Readable.from(Array(50).fill('a')).pipe(convert(stuck));
    await pause(20);
    return stuck.writableLength;
  }
  const under = (options) => bufferedBy((target) => promisifyAll(target, options));
  assert.deepEqual(
    [await under({ include: ['write'] }), await under({ suffix: 'Async' })],
    [50, 1],
  );
});

test('fromCallback passes a last undefined on', async () => {
  const count = (...args) => args.pop()(null, args);
  assert.deepEqual(await fromCallback(count)(1, undefined), [1, undefined]);
});

test('a stub on the target must call back, and one on the view returns a promise', async (t) => {
  const target = { get: (callback) => callback(null, 'real') };
  const view = promisifyAll(target, { include: ['get'] });
  const { mock } = t.mock.method(target, 'get', async () => 'returned');
  assert.equal(await Promise.race([view.get(), pause(20, 'pending')]), 'pending');
  mock.mockImplementation((callback) => callback(null, 'called back'));
  assert.equal(await view.get(), 'called back');
  t.mock.method(view, 'get', async () => 'returned');
  assert.equal(await view.get(), 'returned');
});

test("Babel's `import * as` misses a later stub, and its default import does not", async () => {
  const babel = tools('bundlers');
  const { code } = babel('@babel/core').transformSync(
    "import view, * as all from 'view'; export const calls = () => [all.get(), view.get()];",
    { configFile: false, plugins: [babel('@babel/plugin-transform-modules-commonjs')] },
  );
  const target = { get: (callback) => callback(null, 'real') };
  const exported = {};
  vm.compileFunction(code, ['exports', 'require'])(exported, () =>
    promisifyAll(target, { include: ['get'] }),
  );
  target.get = (callback) => callback(null, 'stub');
  assert.deepEqual(await Promise.all(exported.calls()), ['real', 'stub']);
});

const counter = () => ({
  count: 0,
  add(callback) {
    callback(null, ++this.count);
  },
});

/** What a watcher sees of a write and then a call. */
async function watched({ watch, nextTick }, view) {
  const seen = [];
  watch(
    () => view.count,
    (count) => seen.push(count),
  );
  view.count = 5;
  await nextTick();
  await view.add();
  await nextTick();
  return seen;
}

test('Vue 3 sees what a method changes only if the target is reactive', async () => {
  const vue = tools('libraries')('vue');
  assert.deepEqual(
    await watched(vue, vue.reactive(promisifyAll(counter(), { include: ['add'] }))),
    [5],
  );
  assert.deepEqual(
    await watched(vue, promisifyAll(vue.reactive(counter()), { include: ['add'] })),
    [5, 6],
  );
});

test("in Vue 2's data, a write reaches the target only if that is observable", async () => {
  const Vue = tools('libraries')('vue-2');
  const outcome = async (target) => {
    const { view } = new Vue({ data: { view: promisifyAll(target, { include: ['add'] }) } });
    return [await watched(Vue, view), target.count];
  };
  assert.deepEqual(await outcome(counter()), [[5], 1]);
  assert.deepEqual(await outcome(Vue.observable(counter())), [[5, 6], 6]);
});

const comparing = `
const { promisifyAll } = require('./adapters');
const complaintOf = (...values) => { try { assert.deepStrictEqual(...values); } catch ({ message }) { return message; } };
const view = () => promisifyAll({ port: 1 }, { include: [] });
[!complaintOf(view(), view()), /port/.test(complaintOf(view(), {}))].join()`;

const aborting = `
const signal = { aborted: true, addEventListener() {}, removeEventListener() {} };
require('.')(child_process.execFile)('echo', ['ran'], { signal }).then(({ stdout }) => console.log(stdout.trim()));`;

const tagOfExec = `
require('./auto');
typeof require('child_process').exec[util.promisify.custom]`;

for (const [title, version, flag, code, printed] of [
  ['assert finds no two views equal, and prints none', 20, '-p', comparing, 'false,false'],
  ['assert finds two views equal, and prints none', 26, '-p', comparing, 'true,false'],
  ['execFile ignores a signal', 12, '-e', aborting, 'ran'],
  ["exec has no form under auto's key", 10, '-p', tagOfExec, 'undefined'],
]) {
  testOn(nodeNamed(version), title, (binary) => {
    assert.equal(run(binary, [flag, code], { cwd: root }).trim(), printed);
  });
}
