// The packed package under sinon's stubs and fake clocks.
import assert from 'node:assert/strict';
import { nodeNamed, runFlags, testOn } from '../harness/binaries.mjs';
import { consumer, runScript } from '../harness/consumer.mjs';
import { toolFile } from '../harness/tools.mjs';

const folder = consumer();

// Each of these runs on the runtime under test, and resolves what is compared.

async function stubbedPromisify(sinon, require) {
  const util = require('util');
  // On Node 10 the stub is of the shim, as in a suite whose set-up loads it.
  require('util.promisify/auto');
  const stub = sinon.stub(util, 'promisify').returns(async () => 'stubbed');
  Object.keys(require.cache).forEach((file) => delete require.cache[file]);
  require('util.promisify/auto');
  const { exec } = require('child_process');
  return [
    util.promisify === stub,
    await util.promisify(exec)('echo a'),
    (await require('util.promisify')(exec)('echo a')).stdout,
  ];
}

async function stubbedCore(sinon, require) {
  const { custom } = require('util').promisify;
  const stubs = [
    sinon.stub(require('child_process'), 'exec'),
    sinon.stub(require('http2'), 'connect'),
  ];
  stubs.forEach((stub) =>
    Object.defineProperty(stub, custom, { value: sinon.stub().resolves('stubbed') }),
  );
  return Promise.all(stubs.map((stub) => require('util.promisify')(stub)()));
}

async function stubbedView(sinon, require) {
  const { promisifyAll } = require('util.promisify/adapters');
  const results = [];
  const read = (callback) => callback(null, 'real');
  for (const target of [{ read }, Object.create({ read })]) {
    const view = promisifyAll(target, { suffix: 'Async' });
    sinon.stub(view, 'readAsync').resolves('twin');
    results.push(await view.readAsync());
    sinon.restore();
    sinon.stub(target, 'read').yields(null, 'target');
    results.push(await view.readAsync(), await promisifyAll(target, { include: ['read'] }).read());
    sinon.restore();
    results.push(await view.readAsync());
  }
  return results;
}

// What docs/troubleshooting.md states.
async function stubbedGetter(sinon, require) {
  const target = Object.defineProperty({}, 'read', { get: () => (done) => done(null, 'real') });
  const view = require('util.promisify/adapters').promisifyAll(target, { include: ['read'] });
  sinon.stub(view, 'read').resolves('stub');
  const results = [await view.read()];
  sinon.restore();
  sinon.stub(view, 'read').value(async () => 'stub');
  results.push(await view.read());
  sinon.restore();
  return [...results, await view.read()];
}

async function fakeTicks(sinon, require) {
  const hostOwn = require('util').callbackify;
  const { asCallback } = require('util.promisify/adapters');
  const pause = setTimeout;
  const clock = sinon.useFakeTimers({ toFake: ['nextTick'] });
  const [hosts, ours] = [sinon.spy(), sinon.spy()];
  hostOwn(async () => {})(hosts);
  asCallback(Promise.resolve(), ours);
  await new Promise((resolve) => pause(resolve, 10));
  const agree = hosts.called === ours.called;
  clock.runMicrotasks();
  clock.restore();
  return [agree, ours.callCount];
}

async function manyPending(sinon, require) {
  const { asCallback, fromPromise } = require('util.promisify/adapters');
  const one = async () => 1;
  const starts = [
    require('util.promisify/callbackify/implementation')(one),
    fromPromise(one),
    (callback) => asCallback(one(), callback),
  ];
  const results = [];
  for (const start of starts) {
    const pause = setTimeout;
    const clock = sinon.useFakeTimers({ toFake: ['nextTick', 'setTimeout'] });
    const done = sinon.spy();
    Array.from({ length: 600 }, () => start(done));
    await new Promise((resolve) => pause(resolve, 10));
    const jobs = clock.countTimers();
    await clock.tickAsync(1);
    clock.restore();
    results.push([jobs, done.callCount]);
  }
  return results;
}

async function passingTimers(sinon, require) {
  const promisify = require('util.promisify/implementation');
  const real = setTimeout;
  const standIns = Array.from({ length: 5000 }, (_, index) => {
    global.setTimeout = (...args) => real(...args);
    promisify(index % 2 ? setTimeout : () => {});
    return new WeakRef(setTimeout);
  });
  global.setTimeout = real;
  await promisify(real)(1);
  global.gc();
  // The engine's own caches may hold the last few.
  return standIns.filter((each) => each.deref()).length < 5;
}

const nodes = ['10', '18', '26'].map(nodeNamed);
const cases = [
  ['a stub of util.promisify stays', stubbedPromisify, nodes, [true, 'stubbed', 'a\n']],
  [
    'a stub of exec or http2.connect gives its own form',
    stubbedCore,
    nodes,
    ['stubbed', 'stubbed'],
  ],
  [
    "a view's twin and its target can be stubbed and restored",
    stubbedView,
    nodes,
    Array(2).fill(['twin', 'target', 'target', 'real']).flat(),
  ],
  ["a getter's method is stubbed only by value()", stubbedGetter, nodes, ['real', 'stub', 'real']],
  [
    "under a fake nextTick, a callback runs when the host's does",
    fakeTicks,
    [...nodes, 'deno'],
    [true, 1],
  ],
  [
    '600 pending callbacks are 600 jobs of a fake clock',
    manyPending,
    [...nodes, 'bun', 'deno'],
    Array(3).fill([600, 600]),
  ],
  ['stand-ins for a timer are collected', passingTimers, nodes.slice(1), true, ['--expose-gc']],
];
for (const [title, scene, names, expected, flags = []] of cases) {
  for (const name of names) {
    testOn(name, title, (binary) => {
      const sinon = JSON.stringify(toolFile('neighbours', name === nodes[0] ? 'sinon-9' : 'sinon'));
      const code = `(${scene})(require(${sinon}), require).then((result) => console.log(JSON.stringify(result)));`;
      assert.deepEqual(
        JSON.parse(runScript(binary, folder, 'script.cjs', code, [...runFlags(name), ...flags])),
        expected,
      );
    });
  }
}
