// A program gave every function, or every object, the names of the entry points' properties.
// The dependencies are loaded already. neighbours/tools.test.mjs has them load in such a scene.
import '../support/ensure-promise';
import { hostIsSound, lacks } from '../support/runtime';
import { fresh, withReplaced } from '../support/scenes';
import { test } from '../support/test';

const util = require('util');
const earlierCopy = require('../../implementation');

const hostOwn = util.promisify;
const { custom, customPromisifyArgs } = earlierCopy;

const keyNames = ['custom', 'customPromisifyArgs'];
const indexNames = ['getPolyfill', 'implementation', 'shim', 'default'];
const names = ['promisify', 'callbackify', ...keyNames, ...indexNames];

/** Each entry point's properties, and whether they are enumerable. */
const entries = [
  ['index', ['promisify', ...keyNames, ...indexNames], false],
  ['implementation', keyNames, true],
  ['callbackify/index', ['callbackify', ...indexNames], false],
];

let accesses = 0;
const helper = () => {};
const count = () => ++accesses;
const scenes = [
  ['an accessor of every function', Function.prototype, { get: count, set: count }],
  ['a method of every function', Function.prototype, { value: helper, writable: true }],
  ['a read-only method of every function', Function.prototype, { value: helper }],
  ['a read-only method of every object', Object.prototype, { value: helper }],
];

function loadWhileInherited(entry, holder, descriptor) {
  names.forEach((name) =>
    Object.defineProperty(holder, name, { ...descriptor, configurable: true }),
  );
  try {
    return fresh(entry);
  } finally {
    names.forEach((name) => delete holder[name]);
  }
}

/** What each property must be, in the copy that was loaded last. */
function valuesOf(entry) {
  const part = (name) => require(`../../${entry.replace(/\w+$/, name)}`);
  const index = part('index');
  return {
    promisify: index,
    callbackify: index,
    default: index,
    getPolyfill: part('polyfill'),
    implementation: part('implementation'),
    shim: part('shim'),
    custom,
    customPromisifyArgs,
  };
}

scenes.forEach(([title, holder, descriptor]) => {
  entries.forEach(([entry, own, enumerable]) => {
    const skip = lacks.mutableBuiltIns;
    test(`${entry} has its own properties, though each is ${title}`, { skip }, async (t) => {
      const loaded = loadWhileInherited(entry, holder, descriptor);
      const values = valuesOf(entry);
      for (const name of own) {
        const found = Object.getOwnPropertyDescriptor(loaded, name) || {};
        t.deepEqual(
          [found.value === values[name], found.enumerable, found.writable, found.configurable],
          [true, enumerable, true, true],
          name,
        );
      }
      t.equal(accesses, 0, 'no inherited accessor ran');
    });
  });

  test(
    `a sound host keeps its promisify, though each name is ${title}`,
    { skip: lacks.mutableBuiltIns || (!hostIsSound && 'this host is not sound') },
    async (t) => {
      t.equal(loadWhileInherited('polyfill', holder, descriptor)(), hostOwn);
    },
  );

  test(
    `an earlier copy is not taken for the host, though each name is ${title}`,
    { skip: lacks.mutableBuiltIns },
    async (t) => {
      const polyfill = withReplaced(util, 'promisify', earlierCopy, () =>
        loadWhileInherited('polyfill', holder, descriptor)(),
      );
      t.equal(polyfill, require('../../implementation'));
    },
  );
});
