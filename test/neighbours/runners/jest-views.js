// Run twice in one process by each Jest, so that the second file meets what the first one wrote.
'use strict';

jest.mock('dns');
const fs = require('fs');
const { promisifyAll } = require('util.promisify/adapters');

test('a helper on a view of fs runs as written', async () => {
  const files = promisifyAll(fs);
  files.readJson = (file) => files.readFile(file).then(JSON.parse);
  for (const view of [files, promisifyAll(fs)]) {
    expect((await view.readJson('package.json')).private).toBe(true);
  }
});

test('a method of a mocked module can be told to resolve', async () => {
  const view = promisifyAll(require('dns'));
  jest.spyOn(view, 'resolve4').mockResolvedValue(['mocked']);
  expect(await view.resolve4('localhost')).toEqual(['mocked']);
});

test('a spy that is restored twice does not bring back a fake of the target', () => {
  const read = () => {};
  const target = { read: () => {} };
  jest.spyOn(promisifyAll(target), 'read').mockRestore();
  target.read = read;
  jest.restoreAllMocks();
  expect(target.read).toBe(read);
});
