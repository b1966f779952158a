// Run twice in one process by each Jest, so that the second file meets what the first one wrote.
'use strict';

jest.mock('dns');
const fs = require('fs');
const { promisifyAll } = require('util.promisify/adapters');

test('a helper on a view of fs runs as written', async () => {
  const files = promisifyAll(fs, { include: ['readFile'] });
  files.readJson = (file) => files.readFile(file).then(JSON.parse);
  for (const view of [files, promisifyAll(fs, { include: ['readFile'] })]) {
    expect((await view.readJson('package.json')).private).toBe(true);
  }
});

test('a method of a mocked module can be told to resolve', async () => {
  const view = promisifyAll(require('dns'), { include: ['resolve4'] });
  jest.spyOn(view, 'resolve4').mockResolvedValue(['mocked']);
  expect(await view.resolve4('localhost')).toEqual(['mocked']);
});

test('a spy that is restored twice does not bring back a fake of the target', () => {
  const read = () => {};
  const target = { read: () => {} };
  jest.spyOn(promisifyAll(target, { include: ['read'] }), 'read').mockRestore();
  target.read = read;
  jest.restoreAllMocks();
  expect(target.read).toBe(read);
});

test("a spy on a class's async method that is not named gets its own arguments", async () => {
  class Repo {
    find() {}
    async remove(id, force = false) {
      return { id, force };
    }
  }
  const spy = jest.spyOn(Repo.prototype, 'remove');
  for (const options of [{ include: ['find'] }, { suffix: 'Async' }]) {
    expect(await promisifyAll(new Repo(), options).remove(1)).toEqual({ id: 1, force: false });
  }
  expect(spy.mock.calls).toEqual([[1], [1]]);
});

// What docs/troubleshooting.md warns of.
test('spyOn is refused for a method that only a RegExp chose', () => {
  const view = promisifyAll({ read() {} }, { include: [/^read/] });
  expect(() => jest.spyOn(view, 'read')).toThrow(/name the method in "include"/);
});
