// The portable suites, as bundled for Chromium and Hermes.
import '../../auto';
import '../../callbackify/auto';
import '../suites/adapters';
import { callbackifySuite } from '../suites/callbackify';
import { ownTimerSuite } from '../suites/own-timers';
import { promisifySuite } from '../suites/promisify';
import '../suites/stacks';
import { test } from '../support/test';
import { thrownBy } from '../support/tools';

const index = require('../..');
const callbackify = require('../../callbackify');

const namesKey = index.customPromisifyArgs;
promisifySuite({ name: 'index', promisify: index, namesKey, limits: {} });
promisifySuite({ name: 'implementation', promisify: index.implementation, namesKey, limits: {} });
ownTimerSuite({ name: 'index', promisify: index });
callbackifySuite({ name: 'index', callbackify, limits: {} });

test(
  "a view of an element's style works, though it may list keys with no descriptor",
  { skip: typeof document === 'undefined' && 'there is no document' },
  async (t) => {
    const { style } = globalThis.document.documentElement;
    const view = require('../../adapters').promisifyAll(style, {
      include: ['getPropertyValue'],
      style: 'sync',
    });
    view.color = 'red';
    t.deepEqual([style.color, await view.getPropertyValue('color')], ['red', 'red']);
  },
);

test('with no util module, shim() just returns the implementation', async (t) => {
  t.deepEqual([typeof process, typeof Buffer], ['undefined', 'undefined']);
  t.equal(index.shim(), index.implementation);
  t.equal(callbackify.shim(), callbackify.implementation);
});

test(
  'the page forbids code made from strings',
  { skip: typeof location === 'undefined' && 'only a browser has such a policy' },
  async (t) => {
    t.ok(thrownBy(() => Function('')) instanceof EvalError);
  },
);

if (globalThis.__coverage__) {
  test('reports its coverage', async () => {
    (globalThis.console ? console.log : globalThis.print)(
      `coverage ${JSON.stringify(globalThis.__coverage__)}`,
    );
  });
}
