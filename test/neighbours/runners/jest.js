// Run twice in one process by each Jest, so that the second file meets the first one's shim.
'use strict';

const childProcess = require('child_process');
const fs = require('fs');
const util = require('util');

const before = util.promisify;
require('util.promisify/auto');
const index = require('util.promisify');
const callbackify = require('util.promisify/callbackify/implementation');

afterEach(() => {
  jest.useRealTimers();
  jest.restoreAllMocks();
});

test('auto leaves a sound promisify, and replaces any other', () => {
  if (parseInt(process.versions.node, 10) < 12) {
    // What stands there is a relay to the implementation.
    expect(index.getPolyfill()).toBe(index.implementation);
    expect(util.promisify.custom).toBe(index.custom);
    expect(util.promisify(() => {})()).toBeInstanceOf(Promise);
  } else {
    expect(util.promisify).toBe(before);
    expect(index.getPolyfill()).toBe(before);
  }
});

describe.each([
  ['index', index],
  ['implementation', index.implementation],
  ['util', util.promisify],
])('%s', (name, promisify) => {
  test('fs.read gives the count and the buffer', async () => {
    const fd = fs.openSync(__filename, 'r');
    const buffer = Buffer.alloc(2);
    expect(await promisify(fs.read)(fd, buffer, 0, 2, 0)).toEqual({ bytesRead: 2, buffer });
    fs.closeSync(fd);
  });

  test('exec gives both outputs, and a stub of it what it passes', async () => {
    expect(await promisify(childProcess.exec)('echo a')).toEqual({ stdout: 'a\n', stderr: '' });
    jest
      .spyOn(childProcess, 'exec')
      .mockImplementation((command, callback) => callback(null, { stdout: 'x' }));
    expect(await promisify(childProcess.exec)('command')).toEqual({ stdout: 'x' });
  });
});

describe.each([
  ['index', index],
  ['implementation', index.implementation],
])('%s', (name, promisify) => {
  test('the global timer resolves its value, also through a spy', async () => {
    expect(await promisify(setTimeout)(1, 'v')).toBe('v');
    const spy = jest.spyOn(global, 'setTimeout');
    expect(await promisify(setTimeout)(1, 'v')).toBe('v');
    expect(spy).toHaveBeenCalledTimes(1);
  });

  test('a fake timer resolves when it is advanced', async () => {
    jest.useFakeTimers();
    const promise = promisify(setTimeout)(1e6, 'v');
    jest.advanceTimersByTime(1e6);
    expect(await promise).toBe('v');
  });
});

test('callbackify calls back', async () => {
  expect(
    await new Promise((resolve) => callbackify(async () => 'v')((...args) => resolve(args)))
  ).toEqual([null, 'v']);
});

describe.each(['before', 'after'])('with fake timers from %s the load', (moment) => {
  function load() {
    jest.resetModules();
    if (moment === 'before') {
      jest.useFakeTimers();
    }
    const adapters = require('util.promisify/adapters');
    const fresh = require('util.promisify/callbackify/implementation');
    jest.useFakeTimers();
    const one = async () => 1;
    return [
      fresh(one),
      adapters.fromPromise(one),
      (callback) => adapters.asCallback(one(), callback),
    ];
  }

  test("callbacks run by the time that the host's do, and only once", async () => {
    const done = jest.fn();
    load().forEach((start) => start(done));
    await new Promise((resolve) => util.callbackify(async () => {})(resolve));
    expect(done.mock.calls).toEqual(Array(3).fill([null, 1]));
    jest.runAllTicks();
    expect(done).toHaveBeenCalledTimes(3);
  });

  test('they also run when the fake ticks are run', async () => {
    const done = jest.fn();
    load().forEach((start) => start(done));
    await Promise.resolve();
    jest.runAllTicks();
    expect(done).toHaveBeenCalledTimes(3);
  });
});

test('a mock of promisify that keeps custom stays', () => {
  const real = util.promisify;
  const mock = Object.assign(
    jest.spyOn(util, 'promisify').mockImplementation((fn) => fn),
    real
  );
  jest.resetModules();
  require('util.promisify/auto');
  expect(util.promisify).toBe(mock);
});

test('a spy on a view is called, and leaves the target as it was', async () => {
  const read = (callback) => callback(null, 'real');
  const target = { read };
  const view = require('util.promisify/adapters').promisifyAll(target, { suffix: 'Async' });
  const spies = [jest.spyOn(view, 'readAsync').mockResolvedValue('stub'), jest.spyOn(view, 'read')];
  expect(await view.readAsync()).toBe('stub');
  spies.forEach((spy) => spy.mockRestore());
  expect([await view.readAsync(), target.read]).toEqual(['real', read]);
});
