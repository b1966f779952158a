// The names that promisifyAll passes over. programs/libraries.ts checks those of EventEmitter.
import { chosen, methodNames, twinned } from '../support/chosen';
import { withReplaced } from '../support/scenes';
import { testsOf } from '../support/tools';

const test = testsOf('promisifyAll');
const needsEventTarget = { skip: typeof EventTarget !== 'function' && 'this runtime has none' };
const eventTargetNames = ['addEventListener', 'dispatchEvent', 'removeEventListener'];

test("toJSON and an override of each of Object.prototype's methods stay", async (t) => {
  const names = [...methodNames(Object.prototype), 'toJSON', 'query'];
  t.ok(names.length >= 9);
  t.deepEqual([chosen(names), twinned(names)], [['query'], ['query']]);
});

test('half of the shape makes no emitter, and no event target', async (t) => {
  for (const names of [
    ['emit', 'once', 'listeners'],
    ['on', 'once', 'listeners'],
    ['addEventListener', 'removeEventListener'],
    ['dispatchEvent', 'removeEventListener'],
  ]) {
    t.deepEqual(chosen(names), names);
  }
});

test("an emitter's names and an event target's stay only on their own kind", async (t) => {
  t.deepEqual(chosen(['on', 'emit', 'removeEventListener']), ['removeEventListener']);
  t.deepEqual(chosen([...eventTargetNames, 'once']), ['once']);
});

test("each of the host's EventTarget methods stays", needsEventTarget, async (t) => {
  t.deepEqual(chosen([...methodNames(EventTarget.prototype), 'query']), ['query']);
});

test(
  "the standard three stay, whatever else the host's EventTarget has",
  needsEventTarget,
  async (t) => {
    function Unusual() {}
    Unusual.prototype.extra = () => {};
    const names = [...eventTargetNames, 'extra', 'query'];
    t.deepEqual(
      withReplaced(globalThis, 'EventTarget', Unusual, () => chosen(names)),
      ['query'],
    );
  },
);
