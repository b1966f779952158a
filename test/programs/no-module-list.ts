// `process.moduleLoadList` is undocumented, so a runtime may drop it. Old Node itself needs it.
import '../support/ensure-promise';
import { hostIsSound } from '../support/runtime';
import { test } from '../support/test';

Object.defineProperty(process, 'moduleLoadList', { value: undefined });
const index = require('../..');

test('with no list of loaded modules, a sound host is still found and timers still work', async (t) => {
  t.equal(index.getPolyfill() !== index.implementation, hostIsSound);
  t.equal(await index.implementation(setTimeout)(1, 'v'), 'v');
});
