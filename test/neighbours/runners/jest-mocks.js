// Run by each Jest, down to Node 8. Core modules and timers are mocked before the package loads.
'use strict';

const { PassThrough } = require('stream');

const five = ['index', 'implementation', 'polyfill', 'shim', 'auto'];
const entries = [...five, ...five.map((name) => `callbackify/${name}`), 'adapters/index'];
const modules = ['child_process', 'dns', 'fs', 'http2', 'readline', 'timers', 'util'];

beforeEach(() => {
  jest.resetModules();
});

afterEach(() => {
  modules.forEach((name) => jest.dontMock(name));
  jest.useRealTimers();
});

const factories = [
  ['empty', () => ({})],
  ['with other parts', () => ({ createInterface: jest.fn(), Interface: () => {}, types: {} })],
  ['automatically', undefined],
];

describe.each(modules)('with %s mocked', (name) => {
  test.each(factories)('%s, every entry point loads', async (_, factory) => {
    jest.doMock(name, factory);
    const [index] = entries.map((entry) => require(`util.promisify/${entry}`));
    expect(await index((callback) => callback(null, 'v'))()).toBe('v');
  });
});

test('a mock of timers is regular, unless it is given a form', async () => {
  const mock = { setTimeout: (...args) => args.pop()(null, 'regular') };
  jest.doMock('timers', () => mock);
  const promisify = require('util.promisify');
  expect(await promisify(require('timers').setTimeout)(1, 'v')).toBe('regular');
  mock.setTimeout[promisify.custom] = async (delay, value) => value;
  expect(await promisify(require('timers').setTimeout)(1, 'v')).toBe('v');
});

test('the real question is recognised', async () => {
  const input = new PassThrough();
  const reader = require('readline').createInterface({ input, output: new PassThrough() });
  const answer = require('util.promisify')(reader.question).call(reader, '?');
  input.write('answer\n');
  expect(await answer).toBe('answer');
  reader.close();
});

const actual = jest.requireActual('util');
const realCallbackify = actual.callbackify;
const wrapped = (original) => realCallbackify(original);
const utils = [
  ['a copy of util', () => jest.doMock('util', () => Object.assign({}, actual))],
  [
    'a mock of util that wraps callbackify',
    () => jest.doMock('util', () => Object.assign({}, actual, { callbackify: wrapped })),
  ],
  ['a wrapper on util.callbackify', () => (actual.callbackify = wrapped)],
];

test.each(utils)('with %s, callbacks run under fake timers', async (title, disturb) => {
  disturb();
  const { asCallback } = require('util.promisify/adapters');
  actual.callbackify = realCallbackify;
  jest.useFakeTimers();
  const outcome = new Promise((resolve) =>
    asCallback(Promise.resolve('v'), (error, value) => resolve(value))
  );
  expect(await outcome).toBe('v');
});

test('running the fake ticks clears the one that a callback has left', async () => {
  const { asCallback } = require('util.promisify/adapters');
  jest.useFakeTimers();
  // Jest 24 keeps those of earlier tests.
  jest.runAllTicks();
  await new Promise((resolve) => asCallback(Promise.resolve(), resolve));
  expect(jest.getTimerCount()).toBe(1);
  jest.runAllTicks();
  expect(jest.getTimerCount()).toBe(0);
});
