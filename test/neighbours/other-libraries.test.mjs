// Runs the rows of docs/other-libraries.md on the real libraries, for those that a
// lockfile has. A row's two calls get every input, and must agree on all but the differences listed here.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import dns from 'node:dns';
import { EventEmitter } from 'node:events';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { test } from 'node:test';
import { inspect } from 'node:util';
import vm from 'node:vm';
import { root } from '../../scripts/files.mjs';
import { read } from '../harness/examples.mjs';
import { installLocked } from '../harness/install.mjs';
import { tools } from '../harness/tools.mjs';

const require = createRequire(import.meta.url);
const peer = installLocked(path.join(root, 'bench'));

const promisify = require('../..');
const {
  asCallback,
  fromCallback,
  fromPromise,
  promisifyAll,
  promisifyWith,
} = require('../../adapters');
const Bluebird = require('bluebird');
const Q = tools('neighbours')('q');
const RSVP = require('rsvp');
const { default: pify } = await import(peer.resolve('pify'));
const { promisify: es6Promisify } = peer('es6-promisify');
const doAsync = tools('neighbours')('doasync');
const thenify = tools('neighbours')('thenify');
const universalify = peer('universalify');

const file = path.join(root, 'package.json');
const fd = fs.openSync(file, 'r');

const answering =
  (...values) =>
  (callback) =>
    callback(...values);

function fail() {
  throw new Error('thrown');
}

/** Each is a function and its arguments. */
const callbackInputs = {
  'one value': [(value, callback) => callback(null, value), 1],
  'two values': [answering(null, 1, 2)],
  'no value': [answering()],
  'an error': [answering(new Error('failed'))],
  'a string for an error': [answering('failed')],
  'a zero for an error': [answering(0, 1)],
  'a throw': [fail],
  'a promise for an argument': [
    (value, callback) => callback(null, typeof value),
    Promise.resolve(1),
  ],
  'a receiver': [
    function (callback) {
      callback(null, this.id);
    },
  ],
  'a custom version': [
    Object.assign(answering(null, 'plain'), { [promisify.custom]: async () => 'custom' }),
  ],
  execFile: [execFile, 'echo', ['a']],
  'fs.read': [fs.read, fd, Buffer.alloc(1), 0, 1, 0],
  'dns.lookup': [dns.lookup, '127.0.0.1'],
  'fs.exists': [fs.exists, file],
  'a path through a file': [execFile, `${file}/program`],
};

const promiseInputs = {
  'one value': [async (value) => value, 1],
  'no value': [async () => {}],
  'an error': [async () => fail()],
  'a falsy reason': [() => Promise.reject(undefined)],
  execFile: [promisify(execFile), 'echo', ['a']],
  'a path through a file': [promisify(execFile), `${file}/program`],
};

// A difference is their outcome, and then ours.
const irregulars = {
  'a custom version': ["'plain'", "'custom'"],
  execFile: ["'a\\n'", "{ stdout: 'a\\n', stderr: '' }"],
  'fs.read': ['1', '{ bytesRead: 1, buffer: <Buffer 7b> }'],
  'dns.lookup': ["'127.0.0.1'", "{ address: '127.0.0.1', family: 4 }"],
  'fs.exists': ['rejects true', 'true'],
  'a path through a file': ['rejects ENOTDIR', 'throws ENOTDIR'],
};
const madeErrors = {
  'a string for an error': ['rejects Error: failed', "rejects 'failed'"],
  'fs.exists': ['rejects Error: true', 'rejects true'],
};
const bluebirdIrregulars = {
  ...madeErrors,
  ...irregulars,
  'fs.exists': ['rejects Error: true', 'true'],
};
const zero = { 'a zero for an error': ['rejects 0', '1'] };
const awaited = { 'a promise for an argument': ["'number'", "'object'"] };
/** What `style` does not bring back. */
const ownRules = { bluebird: madeErrors, RSVP: awaited, universalify: zero };
const single = (value) => [value, `{ a: ${value}, b: undefined }`];

const singles = {
  'one value': single('1'),
  'a zero for an error': single('1'),
  'a promise for an argument': single("'object'"),
  'a receiver': single("'call'"),
  'a custom version': single("'plain'"),
};

/** Makes a conversion of objects into one of functions. */
const asMethod =
  (convert, name = 'm') =>
  (fn, options) => {
    const converted = convert({ id: 'object', m: fn }, options);
    return (...args) => converted[name](...args);
  };

/** Makes a function that takes a callback into one that resolves all that its callback gets. */
const heard =
  (convert) =>
  (fn) =>
  (...args) => {
    let resolve;
    const promise = new Promise((settle) => (resolve = settle));
    // Outside the executor, so that a throw stays one.
    convert(fn)(...args, (...values) => resolve(values));
    return promise;
  };

const adapted = (given) => (fn, options) => promisifyWith(fn, { ...given, ...options });
const rooted = (fn, options) => (options ? promisifyWith(fn, options) : promisify(fn));
const viewed = (given, name) =>
  asMethod((target, options) => promisifyAll(target, { ...given, ...options }), name);

const plain = (fn) =>
  function (...args) {
    return fn.apply(this, args);
  };

const dual = (fn, options) => fromCallback(options ? plain(fn) : fn);

const holding = (target) => Object.assign(() => {}, target);
const names = ['a', 'b'];
const context = { id: 'context' };
const twins = { suffix: 'Async', inPlace: true };
const bluebirdTwins = { ...twins, Promise: Bluebird };
const several = { 'two values': ['[1, 2]', '1'] };
/** Node's functions with several values, under a library that gives those as an array. */
const arrayIrregulars = {
  ...irregulars,
  execFile: ["['a\\n', '']", irregulars.execFile[1]],
  'fs.read': ['[1, <Buffer 7b>]', irregulars['fs.read'][1]],
  'dns.lookup': ["['127.0.0.1', 4]", irregulars['dns.lookup'][1]],
};

/** Makes a conversion into one whose wrappers throw unless they return a promise of bluebird's. */
const ofBluebird =
  (convert) =>
  (...given) => {
    const wrapper = convert(...given);
    return function (...args) {
      const promise = wrapper.apply(this, args);
      if (!(promise instanceof Bluebird)) {
        promise.catch(() => {});
        throw new Error('another kind of promise');
      }
      return promise;
    };
  };

/** Converts a function with methods under each of the three options, which must all show. */
const withLists = (convert, all) => (target, options) => {
  const original = Object.assign(() => 'plain', target, { other: () => 'plain' });
  const excluding = convert(original, {
    ...all,
    exclude: ['other'],
    excludeMain: true,
    ...options,
  });
  const including = convert(original, { include: ['m'], excludeMain: false, ...options });
  assert.deepEqual([excluding(), excluding.other(), including.other()], Array(3).fill('plain'));
  return including;
};

/** Converts a class that has the methods of `target`, and returns an instance. */
const asClass = (convert) => (target, options) => {
  class Pool {}
  Object.assign(Pool.prototype, target);
  convert(Pool, options);
  return new Pool();
};

/**
 * By the page's first two columns: their conversion, ours, and the differences. Ours takes further
 * options where the page says that `style` brings the old results back.
 */
const toPromises = {
  'pify 6.1': {
    '`pify(fn)`': [pify, rooted, irregulars],
    '`pify(object)`, `pify(fnWithMethods)`': [
      asMethod(pify),
      viewed({ include: ['m'] }),
      irregulars,
    ],
    '`{ multiArgs: true }`': [
      (fn) => pify(fn, { multiArgs: true }),
      adapted({ multiArgs: true }),
      {
        'an error': ['rejects [Error: failed]', 'rejects Error: failed'],
        'a string for an error': ["rejects ['failed']", "rejects 'failed'"],
        'fs.exists': ['rejects [true]', 'rejects true'],
      },
    ],
    '`{ errorFirst: false }`': [
      (fn) => pify(fn, { errorFirst: false }),
      adapted({ style: 'result-first' }),
      {},
    ],
    '`{ promiseModule }`': [
      ofBluebird((fn) => pify(fn, { promiseModule: Bluebird })),
      ofBluebird(adapted({ Promise: Bluebird })),
      irregulars,
    ],
    '`{ include, exclude, excludeMain }`': [
      asMethod(withLists(pify)),
      asMethod(withLists(promisifyAll, { include: [/./] })),
      irregulars,
    ],
  },
  'es6-promisify 7': {
    '`promisify(fn)`': [es6Promisify, rooted, irregulars],
    '`fn[promisify.argumentNames] = names`': [
      (fn) => es6Promisify(Object.assign(plain(fn), { [es6Promisify.argumentNames]: names })),
      adapted({ multiArgs: names }),
      { ...singles, 'no value': ['{}', '{ a: undefined, b: undefined }'] },
    ],
    '`promisify.Promise = P`': [
      ofBluebird((fn) => {
        es6Promisify.Promise = Bluebird;
        const wrapper = es6Promisify(fn);
        es6Promisify.Promise = undefined;
        return wrapper;
      }),
      ofBluebird(adapted({ Promise: Bluebird })),
      irregulars,
    ],
  },
  'thenify 3.3': {
    '`thenify(fn)`': [thenify, rooted, { ...several, ...arrayIrregulars }],
    '`{ multiArgs: names }`': [
      (fn) => thenify(fn, { multiArgs: names }),
      adapted({ multiArgs: names }),
      { ...singles, 'no value': ['undefined', '{ a: undefined, b: undefined }'] },
    ],
    '`thenify.withCallback(fn)`': [thenify.withCallback, dual, { ...several, ...arrayIrregulars }],
  },
  'doasync 2': {
    '`doAsync(object)`': [
      asMethod(doAsync),
      viewed({ include: ['m'] }),
      { 'a throw': ['throws Error: thrown', 'rejects Error: thrown'] },
    ],
  },
  'Q 1.5': {
    '`Q.denodeify(fn)`, `Q.nfbind(fn)`': [
      Q.denodeify,
      rooted,
      {
        ...several,
        ...arrayIrregulars,
        'a receiver': [
          "rejects TypeError: Cannot read properties of undefined (reading 'id')",
          "'call'",
        ],
      },
    ],
    "`Q.ninvoke(object, 'm', a)`": [
      (m) =>
        (...args) =>
          Q.ninvoke({ id: 'object', m }, 'm', ...args),
      adapted({ context: { id: 'object' } }),
      { ...several, ...arrayIrregulars },
    ],
  },
  'RSVP 4.8': {
    '`RSVP.denodeify(fn)`': [(fn) => RSVP.denodeify(fn), rooted, { ...irregulars, ...awaited }],
    '`RSVP.denodeify(fn, true)`, `(fn, names)`': [
      (fn) => RSVP.denodeify(fn, true),
      adapted({ multiArgs: true }),
      {
        'no value': ['rejects RangeError: Invalid array length', '[]'],
        'a promise for an argument': ["['number']", "['object']"],
      },
    ],
  },
  'bluebird 3.7': {
    '`promisifyAll(object)`': [
      asMethod(Bluebird.promisifyAll, 'mAsync'),
      ofBluebird(viewed(bluebirdTwins, 'mAsync')),
      bluebirdIrregulars,
    ],
    '`promisifyAll([Pool, Connection])`': [
      asMethod(
        asClass((Pool) => Bluebird.promisifyAll([Pool])),
        'mAsync',
      ),
      asMethod(
        asClass((Pool, options) => promisifyAll(Pool.prototype, { ...bluebirdTwins, ...options })),
        'mAsync',
      ),
      bluebirdIrregulars,
    ],
    '`promisifyAll(fnWithMethods)`': [
      asMethod((target) => Bluebird.promisifyAll(holding(target)), 'mAsync'),
      asMethod(
        (target, options) => promisifyAll(holding(target), { ...bluebirdTwins, ...options }),
        'mAsync',
      ),
      bluebirdIrregulars,
    ],
    '`promisify(fn)`': [
      Bluebird.promisify,
      ofBluebird(adapted({ Promise: Bluebird })),
      bluebirdIrregulars,
    ],
    '`promisify(fn, { context, multiArgs })`': [
      (fn) => Bluebird.promisify(fn, { context, multiArgs: true }),
      adapted({ context, multiArgs: true, Promise: Bluebird }),
      madeErrors,
    ],
  },
  'universalify 2': {
    '`fromCallback(fn)`': [universalify.fromCallback, dual, { ...zero, ...irregulars }],
  },
};

const falsy = '[ERR_FALSY_VALUE_REJECTION]';
const withCallback =
  (deliver) =>
  (fn) =>
  (...args) => {
    const callback = args.pop();
    deliver(Bluebird.resolve(fn(...args)), callback);
  };

const toCallbacks = {
  'universalify 2': {
    '`fromPromise(fn)`': [
      heard(universalify.fromPromise),
      heard(fromPromise),
      { 'a falsy reason': ['[undefined]', falsy] },
    ],
  },
  'bluebird 3.7': {
    '`promise.asCallback(callback)`': [
      heard(withCallback((promise, callback) => promise.asCallback(callback))),
      heard(withCallback(asCallback)),
      {
        'no value': ['[null]', '[null, undefined]'],
        'a falsy reason': ['[Error: undefined]', falsy],
      },
    ],
  },
};

function show(value) {
  if (value instanceof Error) {
    return value.code ?? String(value);
  }
  return Array.isArray(value) ? `[${value.map(show).join(', ')}]` : inspect(value);
}

async function outcomeOf(wrapper, args) {
  let promise;
  try {
    promise = wrapper.apply({ id: 'call' }, args);
  } catch (error) {
    return `throws ${show(error)}`;
  }
  return promise.then(show, (error) => `rejects ${show(error)}`);
}

async function differences(inputs, theirs, ours) {
  const found = {};
  for (const [name, [fn, ...args]] of Object.entries(inputs)) {
    const outcomes = [await outcomeOf(theirs(fn), args), await outcomeOf(ours(fn), args)];
    if (outcomes[0] !== outcomes[1]) {
      found[name] = outcomes;
    }
  }
  return found;
}

const rowsOf = (table) =>
  Object.entries(table).flatMap(([library, rows]) =>
    Object.entries(rows).map(([call, row]) => [`${library}: ${call}`, ...row]),
  );

for (const [inputs, table] of [
  [callbackInputs, toPromises],
  [promiseInputs, toCallbacks],
]) {
  for (const [title, theirs, ours, expected] of rowsOf(table)) {
    test(`${title} differs from ours only as listed`, async () => {
      assert.deepEqual(await differences(inputs, theirs, ours), expected);
    });
  }
}

for (const [title, theirs, ours, expected] of rowsOf(toPromises)) {
  if (expected.execFile && !expected['two values']) {
    test(`${title} has its results for irregular functions back, by the way round`, async () => {
      const left = await differences(callbackInputs, theirs, (fn) =>
        ours(fn, { style: 'error-first' }),
      );
      assert.deepEqual(left, ownRules[title.split(' ')[0]] ?? {});
    });
  }
}

// The page's very text.
const callback = vm.runInThisContext(
  /^const callback = (.*?);$/ms.exec(read('docs/other-libraries.md'))[1],
);

for (const [title, theirs] of [
  ['thenify', thenify],
  ['Q', (fn) => Q.denodeify(fn.bind({ id: 'call' }))],
]) {
  test(`the callback option gives all of ${title}'s results`, async () => {
    assert.deepEqual(await differences(callbackInputs, theirs, adapted({ callback })), {});
  });
}

test('Q is no constructor, and Q.Promise is one', async () => {
  const under = (Promise) => promisifyWith(answering(null, 1), { Promise })();
  assert.deepEqual([typeof (await under(Q)), await under(Q.Promise)], ['function', 1]);
});

test("bluebird's error has a cause and a mark, and ours is the callback's", async () => {
  const error = new Error('failed');
  const ours = await promisify(answering(error))().catch((reason) => reason);
  assert.deepEqual([ours === error, Object.keys(error)], [true, []]);
  const theirs = await Bluebird.promisify(answering(error))().catch((reason) => reason);
  assert.deepEqual([theirs.cause === error, theirs.isOperational], [true, true]);
});

test("a RegExp that matches every name has pify's danger", () => {
  const target = { isValid: () => false };
  for (const view of [pify(target), promisifyAll(target, { include: [/./] })]) {
    assert.ok(view.isValid() instanceof Promise);
  }
});

test('bluebird hands an async method a callback, and gives an emitter onceAsync', async () => {
  const make = () =>
    Object.assign(new EventEmitter(), { m: async (callback) => callback(null, 1) });
  const [theirs, ours] = [Bluebird.promisifyAll(make()), promisifyAll(make(), bluebirdTwins)];
  assert.deepEqual([await theirs.mAsync(), 'onceAsync' in theirs], [1, true]);
  await assert.rejects(ours.mAsync(), { code: 'ERR_AMBIGUOUS_ARGUMENT' });
  assert.equal('onceAsync' in ours, false);
});

test('Q calls on a later tick, and ours at once', async () => {
  const calls = [];
  const object = { m: (name, callback) => callback(null, calls.push(name)) };
  const pending = [Q.ninvoke(object, 'm', 'ninvoke'), Q.denodeify(object.m)('denodeify')];
  await Promise.all([...pending, promisifyWith(object.m, { context: object })('ours')]);
  assert.deepEqual(calls, ['ours', 'ninvoke', 'denodeify']);
});

const onOneObject = 'bluebird 3.7: Both, on one object';

test(`${onOneObject}: each refuses the other's names`, () => {
  const ours = (target) => promisifyAll(target, twins);
  assert.throws(() => ours(Bluebird.promisifyAll({ m() {} })), { code: 'ERR_INVALID_ARG_VALUE' });
  assert.throws(() => Bluebird.promisifyAll(ours({ m() {} })), /Cannot promisify/);
});

test(`${onOneObject}: a view serves, whichever comes first`, async () => {
  const viewOf = (shared) => promisifyAll(shared, { include: ['stat'], Promise: Bluebird });
  const [early, late] = [{ ...fs }, { ...fs }];
  const views = [viewOf(early), viewOf(Bluebird.promisifyAll(late))];
  Bluebird.promisifyAll(early);
  for (const stat of [...views.map((view) => view.stat), early.statAsync, late.statAsync]) {
    assert.equal((await stat(file)).isFile(), true);
  }
});

test("a native catch ignores bluebird's filter, and the Promise option keeps it", async () => {
  const error = new RangeError('failed');
  const filtered = (options) =>
    promisifyAll({ m: answering(error) }, options)
      .mAsync()
      .catch(SyntaxError, () => 'handled');
  await filtered(twins);
  await assert.rejects(filtered(bluebirdTwins), error);
});

test('each row that the page has for these libraries is run', () => {
  const libraries = Object.keys(toPromises);
  let library;
  const onPage = [...read('docs/other-libraries.md').matchAll(/^\|(.*?)\| (.*?) \|/gm)].flatMap(
    ([, name, call]) => {
      library = name.trim() || library;
      return libraries.includes(library) ? [`${library}: ${call}`] : [];
    },
  );
  const run = [...rowsOf(toPromises), ...rowsOf(toCallbacks)].map(([title]) => title);
  assert.deepEqual(onPage.sort(), [...run, onOneObject].sort());
});
