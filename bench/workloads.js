// What is measured. Each `run(load, name)` resolves one figure, having checked the results behind
// it.
'use strict';

const assert = require('assert');
const fs = require('fs');

const FUNCTIONS = 16;
const BATCH = 1024;
const range = (length) => Array.from({ length }, (_, index) => index);

/** Compiled one by one, since closures of one piece of code would look alike to the engine. */
function distinctFunctions(arity, body, prologue = "'use strict';") {
  const parameters = range(arity).map((index) => `a${index}`);
  return range(FUNCTIONS).map((id) => new Function(...parameters, 'callback', prologue + body(id)));
}

const adding = (arity, prologue) =>
  distinctFunctions(
    arity,
    (id) => `callback(null, ${arity ? `a0 + a${arity - 1} + ` : ''}${id});`,
    prologue
  );
const sumOf = (arity, index) => (arity ? index + 1 : 0) + (index % FUNCTIONS);

function nanosecondsSince(start) {
  const elapsed = process.hrtime(start);
  return elapsed[0] * 1e9 + elapsed[1];
}

/**
 * Repeats `step`, which resolves the nanoseconds that `size` operations took. Gives the best mean
 * of 6 spells.
 */
function bestRate(size, step) {
  function spell(start, total, steps) {
    return steps && nanosecondsSince(start) > 6e7
      ? total / steps / size
      : Promise.resolve(step()).then((elapsed) => spell(start, total + elapsed, steps + 1));
  }
  return range(6).reduce(
    (previous) =>
      previous.then((best) => spell(process.hrtime(), 0, 0).then((rate) => Math.min(best, rate))),
    Promise.resolve(Infinity)
  );
}

/** Times batches of calls. Every outcome is checked, outside the timing. */
function timeCalls(call, isRight) {
  const promises = range(BATCH).map(() => null);
  return bestRate(BATCH, () => {
    const start = process.hrtime();
    for (let index = 0; index < BATCH; index++) {
      promises[index] = call(index);
    }
    const elapsed = nanosecondsSince(start);
    return Promise.all(promises).then((results) => {
      assert(results.every(isRight));
      return elapsed;
    });
  });
}

const callers = {
  0: (wrappers) => (index) => (0, wrappers[index % FUNCTIONS])(),
  2: (wrappers) => (index) => (0, wrappers[index % FUNCTIONS])(index, 1),
  5: (wrappers) => (index) => (0, wrappers[index % FUNCTIONS])(index, 2, 3, 4, 1),
  8: (wrappers) => (index) => (0, wrappers[index % FUNCTIONS])(index, 2, 3, 4, 5, 6, 7, 1),
};

function wrapAll(wrap, functions) {
  return functions.map((fn) => wrap(fn));
}

const calls = (job, arity, unpack) => ({
  job,
  unit: 'ns',
  run: (load) =>
    timeCalls(
      callers[arity](wrapAll(load(arity), adding(arity))),
      (result, index) => (unpack ? unpack(result) : result) === sumOf(arity, index)
    ),
});

function objectOf(functions, size) {
  const object = {};
  range(size).forEach((index) => {
    const fn = functions[index % FUNCTIONS];
    object[`method${index}`] = size > FUNCTIONS ? (a, b, callback) => fn(a, b, callback) : fn;
  });
  return object;
}

const keysFor = (name, size) =>
  range(size).map(
    (index) => `method${index}${name === 'bluebird' || name === 'twins' ? 'Async' : ''}`
  );

/** Makes a view and reads each method once, so that a lazy view pays in full. */
const wholeObject = (size) => ({
  job: 'all',
  unit: 'ns a method',
  run(load, name) {
    const [promisifyAll, functions, keys] = [load(), adding(2), keysFor(name, size)];
    return bestRate(size, () => {
      const object = objectOf(functions, size);
      const start = process.hrtime();
      const view = promisifyAll(object);
      const methods = keys.map((key) => view[key]);
      const elapsed = nanosecondsSince(start);
      return methods[size - 1].call(view, size - 1, 1).then((result) => {
        assert.equal(result, sumOf(2, size - 1));
        return elapsed;
      });
    });
  },
});

function heapUsed() {
  global.gc();
  global.gc();
  return process.memoryUsage().heapUsed;
}

/** Bytes for each of `size` calls, while they are pending or after they have settled. */
const heap = (size, moment) => ({
  job: 'promisify',
  unit: 'bytes',
  // The heap does not vary between runs.
  weight: 0,
  run(load) {
    const [callbacks, promises] = [range(size).map(() => null), range(size).map(() => null)];
    global.callbacks = callbacks;
    const call = callers[2](
      wrapAll(
        load(2),
        distinctFunctions(2, (id) => `global.callbacks[a0] = callback; return void ${id};`)
      )
    );
    const before = heapUsed();
    for (let index = 0; index < size; index++) {
      promises[index] = call(index);
    }
    const pending = heapUsed() - before;
    // A thousand at a time, since Node 6 has no room for one `Promise.all` of a million.
    const settleFrom = (start) => {
      callbacks
        .slice(start, start + 1000)
        .forEach((callback, index) => callback(null, start + index));
      return Promise.all(promises.slice(start, start + 1000)).then((results) => {
        assert(results.every((result, index) => result === start + index));
        return start + 1000 < size && settleFrom(start + 1000);
      });
    };
    return settleFrom(0)
      .then(() => new Promise((resolve) => setTimeout(resolve, 1)))
      .then(() => {
        callbacks.fill(null);
        promises.fill(null);
        const settled = heapUsed() - before;
        // The wrappers are used once more, so that they were alive when the heap was measured.
        call(0);
        return Math.max(0, moment === 'pending' ? pending : settled) / size;
      });
  },
});

/** Times batches of calls, each from its first call to its last callback. */
const callbackCalls = {
  job: 'callbackify',
  unit: 'ns',
  weight: 3,
  run(load) {
    const wrappers = wrapAll(
      load(),
      distinctFunctions(2, (id) => `return Promise.resolve(a0 + a1 + ${id});`)
    );
    const results = range(BATCH);
    return bestRate(BATCH, () =>
      new Promise((resolve) => {
        let count = 0;
        const start = process.hrtime();
        function callback(error, value) {
          results[count++] = error || value;
          if (count === BATCH) {
            resolve(nanosecondsSince(start));
          }
        }
        for (let index = 0; index < BATCH; index++) {
          (0, wrappers[index % FUNCTIONS])(index, 1, callback);
        }
      }).then((elapsed) => {
        assert(results.every((result, index) => result === sumOf(2, index)));
        return elapsed;
      })
    );
  },
};

/**
 * Bytes for each method of a view, when it is made or once each of its promise-returning methods
 * has been read.
 */
const viewHeap = (suffix, moment) => ({
  job: 'views',
  unit: 'bytes a method',
  weight: 0,
  run(load) {
    const [promisifyAll, functions, size] = [load(), adding(2), 1000];
    const objects = range(20).map(() => objectOf(functions, size));
    const keys = keysFor('promisifyAll', size).map((key) => key + (suffix || ''));
    const before = heapUsed();
    const views = objects.map((object) => promisifyAll(object, { suffix, include: [/^method/] }));
    if (moment === 'read') {
      views.forEach((view) => keys.forEach((key) => assert.equal(typeof view[key], 'function')));
    }
    const bytes = (heapUsed() - before) / size / objects.length;
    return Promise.all(views.map((view) => view[keys[1]](1, 1))).then((results) => {
      assert(results.every((result) => result === sumOf(2, 1)));
      return bytes;
    });
  },
});

const making = (job, prologue) => ({
  job,
  unit: 'ns',
  run(load) {
    const [wrap, functions, wrappers] = [load(2), adding(2, prologue), range(FUNCTIONS)];
    return bestRate(BATCH, () => {
      const start = process.hrtime();
      for (let index = 0; index < BATCH; index++) {
        wrappers[index % FUNCTIONS] = wrap(functions[index % FUNCTIONS]);
      }
      const elapsed = nanosecondsSince(start);
      return Promise.all(range(FUNCTIONS).map(callers[2](wrappers))).then((results) => {
        assert(results.every((result, index) => result === sumOf(2, index)));
        return elapsed;
      });
    });
  },
});

module.exports = {
  'call, 0 arguments': calls('promisify', 0),
  // A weight multiplies the rounds, where a target is close.
  'call, 2 arguments': Object.assign(calls('promisify', 2), { weight: 3 }),
  'call, 2 arguments, and a then': {
    job: 'promisify',
    unit: 'ns',
    weight: 3,
    run(load) {
      const call = callers[2](wrapAll(load(2), adding(2)));
      const same = (result) => result;
      return timeCalls(
        (index) => call(index).then(same),
        (result, index) => result === sumOf(2, index)
      );
    },
  },
  'call, 5 arguments': calls('promisify', 5),
  'call, 8 arguments': calls('promisify', 8),
  'rejection, caught': {
    job: 'promisify',
    unit: 'ns',
    run(load) {
      const failure = new Error('failed');
      const wrappers = wrapAll(
        load(2),
        distinctFunctions(2, (id) => `callback(a0, ${id});`)
      );
      const caught = (error) => error;
      return timeCalls(
        (index) => (0, wrappers[index % FUNCTIONS])(failure, 1).then(null, caught),
        (result) => result.message === failure.message
      );
    },
  },
  'fs.stat, in turn': {
    job: 'promisify',
    unit: 'ns',
    run(load) {
      const stat = load(1)(fs.stat);
      const loop = (left) =>
        left &&
        stat(__filename).then((stats) => {
          assert(stats.isFile());
          return loop(left - 1);
        });
      return bestRate(100, () => {
        const start = process.hrtime();
        return loop(100).then(() => nanosecondsSince(start));
      });
    },
  },
  'making a wrapper': making('promisify'),
  // Most old libraries are sloppy.
  'making a wrapper of a sloppy function': making('making', ''),
  'heap, 100,000 pending': heap(1e5, 'pending'),
  'heap, 1,000,000 pending': heap(1e6, 'pending'),
  'heap, 1,000,000 settled': heap(1e6, 'settled'),
  'call with multiArgs': calls('multiArgs', 2, (result) => result[0]),
  'call of a dual function': Object.assign(calls('dual', 2), { weight: 3 }),
  'call that takes a callback': callbackCalls,
  'call through a view': {
    job: 'all',
    unit: 'ns',
    run(load, name) {
      const view = load()(objectOf(adding(2), FUNCTIONS));
      // A client names each method in its code, where a computed key would time the engine's
      // look-up.
      const sites = keysFor(name, FUNCTIONS).map(
        (key) => new Function('view', 'index', `return view.${key}(index, 1);`)
      );
      return timeCalls(
        (index) => sites[index % FUNCTIONS](view, index),
        (result, index) => result === sumOf(2, index)
      );
    },
  },
  'view of 1,000 methods': wholeObject(1e3),
  'view of 10,000 methods': wholeObject(1e4),
  'heap of a view': viewHeap(undefined, 'made'),
  'heap of a view, all read': viewHeap(undefined, 'read'),
  'heap of a view with a suffix, all read': viewHeap('Async', 'read'),
};
