// Run as many files in one process, each of which meets the shim of the one before.
'use strict';

require('util.promisify/auto');

test("where the shim is installed, its promises are of this file's realm", () => {
  const promise = require('util').promisify((callback) => callback())();
  expect(promise instanceof Promise).toBe(global.isReplaced);
});
