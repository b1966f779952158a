// Run as many files in one process, each of which meets the shim of the one before.
'use strict';

require('util.promisify/auto');
const { promisify } = require('util');

test("where the shim is installed, it has this file's promises and timers", async () => {
  const promises = [promisify((callback) => callback())()];
  // In the first file, what was taken before `auto` is not ours.
  if (global.tookRelay) {
    promises.push(global.stat(__filename));
  }
  for (const promise of promises) {
    expect(promise instanceof Promise).toBe(global.isReplaced);
  }
  await Promise.all(promises);
  expect(await promisify(setTimeout)(1, 'v')).toBe('v');
});
