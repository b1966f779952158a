// The steps that CHANGELOG.md gives for promisifyAll. The suites hold each changed result.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { test } from 'node:test';
import vm from 'node:vm';
import { promisifyAll } from '../../adapters/index.js';
import { read } from '../harness/examples.mjs';

const [bareCall, withExclude] = read('CHANGELOG.md')
  .match(/\/\^\(\?!.*?\)\//g)
  .map((source) => vm.runInThisContext(source));

const names = ['get', '_get', 'skip', 'getSync', 'getStream', 'Get', 'on', 'emit', 'toJSON'];

function chosen(options) {
  const target = Object.fromEntries(names.map((name) => [name, () => 'plain']));
  const view = promisifyAll(target, options);
  return names.filter((name) => view[name]() !== 'plain');
}

const answering = (value) => (callback) => callback(null, value);

test('the two RegExps choose what 0.3.0 chose, without exclude and with it', () => {
  assert.deepEqual(chosen({ include: [bareCall] }), ['get', '_get', 'skip']);
  assert.deepEqual(chosen({ include: [withExclude], exclude: ['skip'] }), [
    'get',
    '_get',
    'getStream',
  ]);
});

test('each change that gives an error has a step that works', async () => {
  const include = [bareCall];
  assert.equal(await promisifyAll(answering(1), { include, excludeMain: false })(), 1);
  assert.equal(promisifyAll(() => 2, { include, excludeMain: true })(), 2);
  assert.equal(promisifyAll({}, { include: [/^absent$/] }).absent, undefined);

  const store = { count: async () => 3, load: async (callback) => callback(null, 4) };
  assert.equal(await promisifyAll(store, { include, exclude: ['count'] }).count(), 3);
  assert.equal(await promisifyAll(store, { include, style: 'error-first' }).load(), 4);

  const queue = { push: answering(), drain: answering() };
  const view = promisifyAll(queue, { include: [bareCall, 'push'] });
  view.push = async () => 5;
  queue.drain = answering(6);
  assert.deepEqual([await view.push(), await view.drain()], [5, 6]);
});

test('each quiet change has a step that works', async () => {
  assert.deepEqual(chosen({ include: [/^get/, 'getSync'], exclude: [/^get./] }), [
    'get',
    'getSync',
  ]);

  const client = {
    send: answering('real'),
    get(callback) {
      this.send(callback);
    },
  };
  const view = promisifyAll(client, { include: ['send', 'get'] });
  view.send = async () => 'stub';
  assert.deepEqual([await view.send(), await view.get()], ['stub', 'real']);
  client.send = answering('patched');
  assert.equal(await view.get(), 'patched');

  const { realpath } = promisifyAll(fs, { include: ['realpath'] });
  assert.deepEqual([realpath.native, typeof fs.realpath.native], [undefined, 'function']);

  const twice = { GET: (callback) => callback(null, 1, 2) };
  promisifyAll(twice, { suffix: 'Async', inPlace: true, include: ['GET'], multiArgs: true });
  promisifyAll(twice, { suffix: 'Async', inPlace: true });
  assert.deepEqual(await twice.GETAsync(), [1, 2]);

  view.helper = () => 'written';
  assert.equal(
    promisifyAll(client, { include: [bareCall], exclude: ['helper'] }).helper(),
    'written',
  );

  const heir = Object.create(client);
  const holders = [promisifyAll(heir, { suffix: 'Async' }), heir];
  assert.deepEqual(
    holders.map((holder) => Object.hasOwn(holder, 'get')),
    [true, false],
  );
});
