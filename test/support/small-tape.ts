// The part of tape's API that the suites use, for runtimes where tape itself cannot load.
const print = typeof console === 'undefined' ? globalThis.print : (line) => console.log(line);
const queue = [];
let count = 0;

function same(a, b) {
  return a === b ? a !== 0 || 1 / a === 1 / b : a !== a && b !== b;
}

function deeplySame(a, b) {
  if (!a || !b || typeof a !== 'object' || typeof b !== 'object') {
    return same(a, b);
  }
  const keys = Object.keys(a).sort();
  return (
    Object.getPrototypeOf(a) === Object.getPrototypeOf(b) &&
    a.length === b.length &&
    keys.join() === Object.keys(b).sort().join() &&
    keys.every((key) => deeplySame(a[key], b[key]))
  );
}

function report(passed, message) {
  print(`${passed ? 'ok' : 'not ok'} ${++count} ${message || ''}`);
}

const assertions = {
  ok: (value, message) => report(value, message),
  notOk: (value, message) => report(!value, message),
  equal: (actual, expected, message) => report(same(actual, expected), message),
  notEqual: (actual, expected, message) => report(!same(actual, expected), message),
  deepEqual: (actual, expected, message) => report(deeplySame(actual, expected), message),
};

async function runAll() {
  for (const { name, skip, body } of queue) {
    print(skip ? `# SKIP ${name} ${skip}` : `# ${name}`);
    try {
      await (skip || body(assertions));
    } catch (error) {
      report(false, error && error.stack);
    }
  }
  print(`1..${count}`);
}

export = function test(name, options, body) {
  if (queue.push({ name, skip: body && options.skip, body: body || options }) === 1) {
    setTimeout(runAll, 0);
  }
};
