import '../support/ensure-promise';
import { callbackifySuite } from '../suites/callbackify';
import { isDeno, isNode, nodeAtLeast } from '../support/runtime';
import { test } from '../support/test';
import { refuses } from '../support/tools';

const util = require('util');

const hostOwn = util.callbackify;
require('../../auto');
const index = require('../../callbackify');
const implementation = require('../../callbackify/implementation');
const beforeAuto = util.callbackify;
require('../../callbackify/auto');

const keepsHost = nodeAtLeast(12) && !isDeno;
const before = (version, reason) =>
  keepsHost && !(isNode && nodeAtLeast(version)) && `it is this host's own, which ${reason}`;
const limits = {
  messages: isNode && before(nodeAtLeast(13) ? '13.10' : '12.16', 'words its errors differently'),
  falsyMessage: before(12, 'words this error differently'),
  pollution: before(16, 'leans on replaceable built-ins'),
};

callbackifySuite({ name: 'index', callbackify: index, limits });
callbackifySuite({ name: 'implementation', callbackify: implementation, limits: {} });
callbackifySuite({ name: 'util', callbackify: util.callbackify, limits });

test('only callbackify/auto installs callbackify', async (t) => {
  t.equal(beforeAuto, hostOwn);
  t.equal(util.callbackify, index.getPolyfill());
  t.equal(index.shim(), util.callbackify);
});

test("the host's callbackify is kept from Node 12 on, but not Deno's, which refuses thenables", async (t) => {
  t.equal(index.getPolyfill(), keepsHost ? hostOwn : implementation);
});

test('the callbackify index has its entry points as hidden properties', async (t) => {
  t.deepEqual(
    [index.callbackify, index.implementation, index.getPolyfill, index.shim],
    [
      index,
      implementation,
      require('../../callbackify/polyfill'),
      require('../../callbackify/shim'),
    ],
  );
  t.deepEqual(Object.keys(index), []);
});

test('an original that returns no promise is named as the cause', async (t) => {
  refuses(
    t,
    () => implementation(() => 1)(() => {}),
    'ERR_INVALID_RETURN_VALUE',
    'must be a promise. Received type number (1)',
  );
});
