// Stubs on a view, by the real test tools.
import assert from 'node:assert/strict';
import path from 'node:path';
import { write } from '../../scripts/files.mjs';
import { nodeNamed, testOn } from '../harness/binaries.mjs';
import { consumer, run, runScript } from '../harness/consumer.mjs';
import { read } from '../harness/examples.mjs';
import { jestIn } from '../harness/jest.mjs';
import { toolFile } from '../harness/tools.mjs';

const folder = consumer();
const add = (name, code) => write(path.join(folder, name), code);
const neighbour = (name) => JSON.stringify(toolFile('neighbours', name));
add('view-spies.js', read('test/neighbours/runners/view-spies.js'));
const COUNT = 18;

// Each of these runs in the tool's own process, and gives what view-spies.js asks of a tool.

function likeJest({ spyOn, fn }) {
  const restoring = (spy) => () => spy.mockRestore();
  return {
    stub: (object, key, fake) => restoring(spyOn(object, key).mockImplementation(fake)),
    spy: (object, key) => restoring(spyOn(object, key)),
    fn,
  };
}

function sinonStubs(sinon) {
  const restore = () => sinon.restore();
  return {
    stub: (object, key, fake) => sinon.stub(object, key).callsFake(fake) && restore,
    spy: (object, key) => sinon.spy(object, key) && restore,
    fn: (fake) => sinon.stub().callsFake(fake),
  };
}

function sinonFakes(sinon) {
  const stub = (object, key, fake) =>
    sinon.replace(object, key, sinon.fake(fake)) && (() => sinon.restore());
  return { stub, spy: (object, key) => stub(object, key, object[key]), fn: sinon.fake };
}

function testdouble(td) {
  function stub(object, key, fake) {
    td.replace(object, key, fn(fake));
    return () => td.reset();
  }
  function fn(fake) {
    const double = td.func();
    td.when(double(), { ignoreExtraArgs: true }).thenDo(fake);
    return double;
  }
  return { stub, spy: (object, key) => stub(object, key, object[key]), fn };
}

function nodeMocks(mock) {
  const stub = (...args) => mock.method(...args) && (() => mock.reset());
  return { stub, spy: stub, fn: (fake) => mock.fn(fake) };
}

const script = (tool) => `
(async () => {
  const checks = Object.values(require('./view-spies.js')(${tool}));
  for (const check of checks) await check();
  console.log(checks.length + ' passed');
})().catch((error) => { console.error(error); process.exit(1); });`;

const scripts = [
  ['sinon.stub', ['18', '26'], `(${sinonStubs})(require(${neighbour('sinon')}))`],
  ["sinon 9's stub", ['10'], `(${sinonStubs})(require(${neighbour('sinon-9')}))`],
  ['sinon.replace', ['26'], `(${sinonFakes})(require(${neighbour('sinon')}))`],
  ['testdouble', ['26'], `(${testdouble})(require(${neighbour('testdouble')}))`],
  ["node:test's mock.method", ['18', '20', '26'], `(${nodeMocks})(require('node:test').mock)`],
];
for (const [title, majors, tool] of scripts) {
  for (const major of majors) {
    testOn(nodeNamed(major), `${title} stubs a view`, (binary) => {
      add('script.cjs', script(tool));
      assert.match(run(binary, ['script.cjs'], { cwd: folder }), RegExp(`^${COUNT} passed`));
    });
  }
}

const suite = (tool, load = "require('../view-spies.js')") =>
  `Object.entries(${load}(${tool})).forEach(([title, check]) => test(title, check));`;

add('jest/view.test.js', suite(`(${likeJest})(jest)`));
for (const name of ['first', 'second']) {
  add(`jest/${name}.test.js`, read('test/neighbours/runners/jest-views.js'));
}
for (const [group, major] of [
  ['jest-24', 10],
  ['jest-29', 18],
  ['neighbours', 26],
]) {
  const name = group === 'neighbours' ? 'current Jest' : group.replace('jest-', 'Jest ');
  testOn(nodeNamed(major), `${name}'s spyOn stubs a view`, (binary) => {
    assert.match(
      jestIn(folder)([binary], group, 'node', 'jest'),
      RegExp(`Tests: +${COUNT + 10} passed, ${COUNT + 10} total`),
    );
  });
}

testOn(nodeNamed(26), "Vitest's spyOn stubs a view", (binary) => {
  const load =
    "process.getBuiltinModule('module').createRequire(import.meta.url)('../view-spies.js')";
  add('vitest/view.test.mjs', suite(`(${likeJest})(vi)`, load));
  const vitest = [toolFile('neighbours', 'vitest/vitest.mjs'), 'run', '--globals', '--no-color'];
  assert.match(
    run(binary, [...vitest, '--dir', 'vitest'], { cwd: folder }),
    RegExp(`Tests +${COUNT} passed \\(${COUNT}\\)`),
  );
});

testOn('bun', "Bun's spyOn stubs a view", (binary) => {
  const imports = "const { test, spyOn, mock } = require('bun:test');";
  add('bun/view.test.js', imports + suite(`(${likeJest})({ spyOn, fn: mock })`));
  assert.match(
    run(binary, ['test', './bun/view.test.js'], { cwd: folder }),
    RegExp(` ${COUNT} pass\\n 0 fail`),
  );
});

testOn(nodeNamed(26), "Jasmine's spyOn stubs a view", (binary) => {
  add('jasmine/view.spec.js', read('test/neighbours/runners/jasmine.js'));
  const jasmine = toolFile('neighbours', 'jasmine/bin/jasmine.js');
  assert.match(
    run(binary, [jasmine, '--no-color', '--random=false', 'jasmine/view.spec.js'], { cwd: folder }),
    /14 specs, 0 failures/,
  );
});

const sinonValue = (name) => `
const sinon = require(${neighbour(name)});
const target = { onData: null };
const view = promisifyAll(target, { include: [/./] });
sinon.stub(view, 'onData').value(sinon.fake());
const reached = typeof target.onData;
sinon.restore();
const restored = target.onData;
view.onData = 1;
console.log([reached, restored === null, target.onData].join(' '));`;

const restoredTwice = `
const { mock } = require('node:test');
const read = () => {};
const target = { read };
const view = promisifyAll(target, { include: ['read'] });
mock.method(target, 'read', () => {});
mock.method(view, 'read', () => {}).mock.restore();
mock.reset();
console.log(String(target.read === read));`;

const hardened = `
require(${neighbour('ses/dist/ses.cjs')});
lockdown();
class Counter {
  #count = 0;
  static make(callback) { callback(null, new this()); }
  add(callback) { callback(null, ++this.#count); }
  get count() { return this.#count; }
}
const [view, suffixed] = [{ include: ['add'] }, { suffix: 'Async' }].map((options) => harden(promisifyAll(new Counter(), options)));
Promise.all([view.add(), suffixed.addAsync(), harden(promisifyAll(Counter, { include: ['make'] })).make()]).then(([a, b, made]) =>
  console.log([a, b, view.count, made instanceof Counter, Object.isFrozen(view)].join(' ')));`;

for (const [title, majors, code, printed] of [
  ["sinon's value over null is restored", ['26'], sinonValue('sinon'), 'function true 1'],
  ["sinon 9's value over null is restored", ['10'], sinonValue('sinon-9'), 'function true 1'],
  ['node:test may restore a stub twice', ['18', '20', '26'], restoredTwice, 'true'],
  ["SES's harden takes a view", ['20', '26'], hardened, '1 1 1 true true'],
]) {
  for (const major of majors) {
    testOn(nodeNamed(major), title, (binary) => {
      const loaded = `const { promisifyAll } = require('util.promisify/adapters');${code}`;
      assert.equal(runScript(binary, folder, 'script.cjs', loaded), printed);
    });
  }
}
