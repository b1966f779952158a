// Run by Jest in its ES-module mode. The test that starts it supplies `expected`.
import util from 'node:util';
import 'util.promisify/auto';
import 'util.promisify/callbackify/auto';
import shim from 'util.promisify/shim';
import { getPolyfill, promisify } from 'util.promisify';
import { promisifyAll } from 'util.promisify/adapters';
import { callbackify } from 'util.promisify/callbackify';

const { importable, hasUtil, shimFindsUtil } = globalThis.expected;

// The last two are Node's own additions to a CommonJS file's names.
const unnamed = ['default', '__esModule', 'module.exports'];

test.each(importable)('%s has its names, with the values of its default', async (path, names) => {
  const imported = await import(path);
  const offered = Object.keys(imported).filter((name) => !unnamed.includes(name));
  expect(offered.sort()).toEqual([...names].sort());
  expect(typeof imported.default).toBe(path.includes('adapters') ? 'object' : 'function');
  for (const name of names) {
    expect(imported[name]).toBeDefined();
    expect(imported[name]).toBe(imported.default[name]);
  }
});

test('the imported functions work', async () => {
  const view = promisifyAll({ sleep: callbackify(promisify(setTimeout)) }, { include: ['sleep'] });
  expect(await view.sleep(1, 'v')).toBe('v');
});

test('only a build for Node finds util', () => {
  expect(getPolyfill() === util.promisify).toBe(hasUtil);
});

test('shim finds util under any conditions, where Node lets it', () => {
  const hostOwn = util.promisify;
  expect(shim() === hostOwn).toBe(shimFindsUtil);
  util.promisify = undefined;
  shim();
  expect(typeof util.promisify === 'function').toBe(shimFindsUtil);
  util.promisify = hostOwn;
});
