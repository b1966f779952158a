// Run by `bun test`.
'use strict';

const crypto = require('crypto');
const fs = require('fs');
const util = require('util');

const hostOwn = util.promisify;
const hostTimer = setTimeout;
require(
  `${process.env.NEIGHBOURS}/node_modules/@happy-dom/global-registrator/lib/index.js`
).GlobalRegistrator.register();
require('util.promisify/auto');
const index = require('util.promisify');

test("happy-dom replaces the timer, and the host's promisify stays", () => {
  expect(setTimeout).not.toBe(hostTimer);
  expect(util.promisify).toBe(hostOwn);
});

test.each([[index], [index.implementation]])(
  'the irregular functions keep their results',
  async (promisify) => {
    const buffer = Buffer.alloc(2);
    expect(await promisify(fs.read)(fs.openSync(__filename, 'r'), buffer, 0, 2, 0)).toEqual({
      bytesRead: 2,
      buffer,
    });
    expect(Object.keys(await promisify(crypto.generateKeyPair)('ed25519', {}))).toEqual([
      'publicKey',
      'privateKey',
    ]);
    expect(await promisify(setTimeout)(1, 'v')).toBe('v');
  }
);
