// Run twice in one process, on a Node where `auto` installs the relay. It is for Node 6 too.
'use strict';

const childProcess = require('child_process');
const util = require('util');

function load(callback) {
  callback(null, 'loaded');
}
// In the second file, this is the first one's relay. Node 6 has nothing there before.
if (util.promisify) {
  load[util.promisify.custom] = util.promisify(load);
}
const isRelayed = !!util.promisify && !!util.promisify.customPromisifyArgs;
const early = isRelayed && util.promisify(setTimeout);
require('util.promisify/auto');

function loadAgain() {
  jest.resetModules();
  require('util.promisify/auto');
}

afterEach(() => {
  jest.useRealTimers();
  jest.restoreAllMocks();
});

test("a wrapper may be its original's form", () =>
  expect(util.promisify(load)()).resolves.toBe('loaded'));

test('the wrapper of a timer outlives fake timers', () => {
  const sleeps = [util.promisify(setTimeout)].concat(early || []);
  jest.useFakeTimers();
  loadAgain();
  return Promise.all(sleeps.map((sleep) => expect(sleep(5, 'v')).resolves.toBe('v')));
});

test('the wrapper of exec outlives a spy', () => {
  const exec = util.promisify(childProcess.exec);
  jest.spyOn(childProcess, 'exec');
  loadAgain();
  const running = exec('echo a');
  expect(running.child.pid).toBeGreaterThan(0);
  return expect(running).resolves.toEqual({ stdout: 'a\n', stderr: '' });
});
