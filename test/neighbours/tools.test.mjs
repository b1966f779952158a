// The packed package beside the real tools that change a process.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { entries, pathsOf, write } from '../../scripts/files.mjs';
import { nodeNamed, runFlags, testOn } from '../harness/binaries.mjs';
import { consumer, run, runScript } from '../harness/consumer.mjs';
import { jestIn } from '../harness/jest.mjs';
import { toolFile, toolsFolder } from '../harness/tools.mjs';

const folder = consumer();
const runJest = jestIn(folder);
const neighbour = (name) => JSON.stringify(toolFile('neighbours', name));
const copyRunner = (name, to) =>
  write(path.join(folder, to), fs.readFileSync(new URL(`runners/${name}`, import.meta.url)));

copyRunner('jest.js', 'jest/first.test.js');
copyRunner('jest.js', 'jest/second.test.js');
const jests = [
  ['jest-24', 10, 'node'],
  ['jest-24', 10, 'jsdom'],
  ['neighbours', 26, 'node'],
  ['neighbours', 26, 'jsdom'],
];

for (const [group, major, environment] of jests) {
  testOn(
    nodeNamed(major),
    `${major === 10 ? 'Jest 24' : 'current Jest'} with its ${environment} environment`,
    (binary) => {
      assert.match(runJest([binary], group, environment, 'jest'), /Tests: +36 passed, 36 total/);
    },
  );
}

for (const name of ['first', 'second']) {
  copyRunner('jest-relay.js', `relay/${name}.test.js`);
}
for (const [major, environment] of [
  [6, 'node'],
  [10, 'node'],
  [10, 'jsdom'],
]) {
  testOn(
    nodeNamed(major),
    `a wrapper keeps its meaning under Jest 24's ${environment}`,
    (binary) => {
      assert.match(runJest([binary], 'jest-24', environment, 'relay'), /Tests: +6 passed, 6 total/);
    },
  );
}

copyRunner('jest-edge.js', 'edge/edge.test.js');
for (const major of [20, 26]) {
  testOn(nodeNamed(major), "current Jest with the Edge Runtime's environment", (binary) => {
    assert.match(runJest([binary], 'neighbours', 'edge', 'edge'), /Tests: +5 passed, 5 total/);
  });
}

/** The names that each path offers besides its default, as docs/api.md lists them. */
const rootNames = ['getPolyfill', 'implementation', 'shim'];
const keyNames = ['custom', 'customPromisifyArgs'];
const namedImports = {
  index: ['promisify', ...rootNames, ...keyNames],
  implementation: keyNames,
  'callbackify/index': ['callbackify', ...rootNames],
  'adapters/index': ['asCallback', 'fromCallback', 'fromPromise', 'promisifyAll', 'promisifyWith'],
};
const importable = entries
  .filter((entry) => !entry.endsWith('auto'))
  .flatMap((entry) =>
    pathsOf(entry).map((each) => [
      path.posix.join('util.promisify', each),
      namedImports[entry] ?? [],
    ]),
  );
copyRunner('jest-modules.mjs', 'modules/modules.test.mjs');

/** Each environment, its options, and whether an `import` there gets a build that has `util`. */
const moduleModes = {
  Node: ['node', {}, true],
  jsdom: ['jsdom', {}, false],
  'React Native': ['node', { customExportConditions: ['require', 'react-native'] }, false],
};
for (const [title, [environment, testEnvironmentOptions, hasUtil]] of Object.entries(moduleModes)) {
  // Node 18 has no `process.getBuiltinModule`, which an ES module needs to find `util`.
  for (const major of title === 'jsdom' ? [18, 20, 26] : [20, 26]) {
    testOn(
      nodeNamed(major),
      `current Jest's ES-module mode has each named import under ${title}'s conditions`,
      (binary) => {
        const settings = {
          testEnvironmentOptions,
          testMatch: ['**/*.test.mjs'],
          globals: { expected: { importable, hasUtil, shimFindsUtil: major > 18 } },
        };
        const total = importable.length + 3;
        assert.match(
          runJest(
            [binary, '--experimental-vm-modules'],
            'neighbours',
            environment,
            'modules',
            settings,
          ),
          new RegExp(`Tests: +${total} passed, ${total} total`),
        );
      },
    );
  }
}

copyRunner('jest-mocks.js', 'mocks/mocks.test.js');
for (const [group, major] of [
  ['jest-24', '8.10'],
  ['jest-24', 10],
  ['neighbours', 26],
]) {
  testOn(
    nodeNamed(major),
    `${major === 26 ? 'current Jest' : 'Jest 24'} with core modules mocked`,
    (binary) => {
      assert.match(runJest([binary], group, 'node', 'mocks'), /Tests: +27 passed, 27 total/);
    },
  );
}

copyRunner('jest-late.js', 'late/late.test.js');
for (const [group, major] of [
  ['jest-24', 6],
  ['jest-24', '8.10'],
  ['jest-24', 10],
  ['jest-27', '14.2'],
  ['neighbours', 18],
]) {
  testOn(nodeNamed(major), 'Jest hides no core module that loads late', (binary) => {
    const passed = major === 6 ? '1 skipped, 3 passed' : '4 passed';
    assert.match(runJest([binary], group, 'node', 'late'), RegExp(`Tests: +${passed}, 4 total`));
  });
}

testOn('bun', '`bun test` with happy-dom', (binary) => {
  copyRunner('happy-dom.js', 'bun/dom.test.js');
  neighbour('@happy-dom');
  assert.match(
    run(binary, ['test', './bun/dom.test.js'], {
      cwd: folder,
      env: { ...process.env, NEIGHBOURS: toolsFolder('neighbours') },
    }),
    / 3 pass\n 0 fail/,
  );
});

const sinon = `
const util = require('util');
const hostOwn = util.promisify;
const clock = require(${neighbour('@sinonjs/fake-timers')}).install();
require('util.promisify/auto');
const promisify = require('util.promisify');
const { asCallback } = require('util.promisify/adapters');
const slept = promisify(setTimeout)(1e6, 'v');
clock.tick(1e6);
clock.uninstall();
asCallback(slept, (error, value) => console.log(util.promisify === hostOwn, value));`;

// Its forms win over ours, which replace the host's there.
const oldClock = `
const promisify = require('util.promisify');
const clock = require(${JSON.stringify(toolFile('jest-28', '@sinonjs/fake-timers'))}).install();
const [sleep, form] = [promisify(setTimeout), setTimeout[require('util').promisify.custom]];
sleep(1e6, 'v').then((value) => console.log([sleep === form, value].join(' ')));
clock.tick(1e6);
clock.uninstall();`;

const mockTimers = `
const util = require('util');
const hostOwn = util.promisify;
const { timers } = require('node:test').mock;
timers.enable();
require('util.promisify/auto');
const slept = require('util.promisify')(setTimeout)(1e6, 'v');
timers.tick(1e6);
timers.reset();
slept.then((value) => console.log(util.promisify === hostOwn, value));`;

const ses = `
require(${neighbour('ses/dist/ses.cjs')});
lockdown();
${JSON.stringify(entries)}.forEach((entry) => require('util.promisify/' + entry));
const promisify = require('util.promisify/implementation');
const { asCallback, promisifyAll } = require('util.promisify/adapters');
const fs = promisifyAll(require('fs'), { include: ['exists'] });
const refused = (async () => promisify(1))().catch((error) => error.code);
const sleep = promisify(globalThis.setTimeout = setTimeout.bind(null));
const aborted = sleep(1, 'v', { signal: AbortSignal.abort() }).catch((error) => error.name);
asCallback(Promise.reject(0), async (error) =>
  console.log(await fs.exists(__filename), await refused, await aborted, error.code));`;

const coreJs = `
require(${neighbour('core-js/stable')});
var promisify = require('util.promisify');
var custom = Symbol.for('nodejs.util.promisify.custom');
function tagged() {}
tagged[custom] = function () {};
function named(callback) { callback(null, 1, 2); }
named[promisify.customPromisifyArgs] = ['a', 'b'];
var wrapper = promisify(named);
wrapper().then(function (result) {
  console.log([promisify.custom === custom, promisify(tagged) === tagged[custom],
    promisify(wrapper) === wrapper, JSON.stringify(result)].join(' '));
});`;

// What docs/troubleshooting.md states.
write(
  path.join(folder, 'compiled.cjs'),
  ts.transpile("import promisify from 'util.promisify'; export const got = promisify;", {
    module: ts.ModuleKind.CommonJS,
    esModuleInterop: true,
  }),
);
const proxyquire = `
const proxyquire = require(${neighbour('proxyquire')});
const isUsed = (stub) => proxyquire('./compiled.cjs', { 'util.promisify': stub }).got === stub;
console.log([isUsed(() => {}), isUsed(Object.assign(() => {}, { '@noCallThru': true }))].join());`;

// More reads at once than files may be open.
const gracefulClone = `
const { promisifyAll } = require('util.promisify/adapters');
const options = { suffix: 'Async', inPlace: true };
promisifyAll(require('fs'), options);
const graceful = promisifyAll(require(${neighbour('graceful-fs')}), options);
Promise.all(Array.from({ length: 500 }, () => graceful.readFileAsync(__filename))).then(
  (files) => console.log(files.length),
  (error) => console.log(error.code)
);`;
for (const name of ['6', '20', '26'].map(nodeNamed)) {
  testOn(name, "graceful-fs's twins queue their reads, though fs got twins first", (binary) => {
    write(path.join(folder, 'clone.cjs'), gracefulClone);
    const command = 'ulimit -n 64 && exec "$0" clone.cjs';
    assert.equal(run('sh', ['-c', command, binary], { cwd: folder }), '500\n');
  });
}

const gracefulView = `
const { promisifyAll } = require('util.promisify/adapters');
const fs = require('fs');
require(${neighbour('graceful-fs')}).gracefulify(promisifyAll(fs, { suffix: 'Async' }));
promisifyAll(fs, { include: ['writeFile'] }).writeFile('/missing/file', '').catch((error) => console.log(error.code));`;

const scripts = [
  ['gracefulify of one view spoils no other', ['6', '26'].map(nodeNamed), gracefulView, 'ENOENT'],
  [
    "proxyquire's stub reaches an import only with @noCallThru",
    [nodeNamed(26)],
    proxyquire,
    'false,true',
  ],
  ['@sinonjs/fake-timers, installed at load', ['20', '26'].map(nodeNamed), sinon, 'true v'],
  ['the form of @sinonjs/fake-timers 9 wins', ['10', '12.22'].map(nodeNamed), oldClock, 'true v'],
  ["node:test's mock timers", [...['20', '26'].map(nodeNamed), 'deno'], mockTimers, 'true v'],
  [
    'SES lockdown',
    ['20', '26'].map(nodeNamed),
    ses,
    'true ERR_INVALID_ARG_TYPE AbortError ERR_FALSY_VALUE_REJECTION',
  ],
  [
    "core-js's Symbol",
    ['0.10', '0.12', '6'].map(nodeNamed),
    coreJs,
    'true true true {"a":1,"b":2}',
  ],
];
for (const [title, names, code, printed] of scripts) {
  for (const name of names) {
    testOn(name, title, (binary) =>
      assert.equal(runScript(binary, folder, 'script.cjs', code, runFlags(name)), printed),
    );
  }
}

/** Imports each build, after it has given every function a property of each of the root's names. */
const inheriting = (descriptor) => `
const names = ${JSON.stringify(namedImports.index)};
names.forEach((name) => Object.defineProperty(Function.prototype, name, ${descriptor}));
for (const build of ['index.js', 'dist/node-esm/index.mjs', 'dist/esm/index.mjs']) {
  const all = await import('./node_modules/util.promisify/' + build);
  console.log(all.promisify === all.default, ...names.map((name) => typeof all[name]));
}`;

for (const [title, descriptor] of [
  ['a method', "{ value: 'inherited', writable: true }"],
  ['a getter', '{ get() { throw new Error(name); }, set() {} }'],
  // object-keys assigns to `shim` as it loads, which docs/troubleshooting.md states.
  ['a read-only property', "{ value: 'inherited', writable: name === 'shim' }"],
]) {
  for (const name of ['16', '26'].map(nodeNamed)) {
    testOn(name, `each named import is ours, though functions inherit ${title}`, (binary) => {
      assert.deepEqual(
        runScript(binary, folder, 'inheriting.mjs', inheriting(descriptor)).split('\n'),
        Array(3).fill('true function function function function symbol symbol'),
      );
    });
  }
}

const namedImport = `
import { promisify, callbackify } from 'util';
import 'util.promisify/auto.js';
import 'util.promisify/callbackify/auto.js';
import index from 'util.promisify';
import callbackifyIndex from 'util.promisify/callbackify/index.js';
console.log(promisify === index.getPolyfill(), callbackify === callbackifyIndex.getPolyfill());`;

// Deno cannot update a named import, which docs/troubleshooting.md states.
for (const [name, printed] of [
  [nodeNamed('12.16.1'), 'true true'],
  [nodeNamed('13.10'), 'true true'],
  ['deno', 'true false'],
]) {
  testOn(name, "`import { promisify } from 'util'` follows auto", (binary) => {
    assert.equal(
      runScript(
        binary,
        folder,
        'named.mjs',
        namedImport,
        name === 'deno' ? runFlags(name) : ['--experimental-modules'],
      ),
      printed,
    );
  });
}
