// The build for Node, where a bundler has left it no `require` for core modules, and perhaps no
// `process`.
import { test } from '../support/test';
import { answerOf } from '../support/tools';

const fs = require('fs');
const path = require('path');
const util = require('util');
const vm = require('vm');

// Without a `process`, an instrumented build keeps its counters here.
globalThis.__coverage__ = process.__coverage__ ||= {};

function bundled(entry, hostProcess) {
  const modules = {};
  function load(file) {
    if (!modules[file]) {
      const module = (modules[file] = { exports: {} });
      const requireFrom = (name) => {
        if (require('module').isBuiltin(name)) {
          throw new Error(`Dynamic require of "${name}" is not supported`);
        }
        return name[0] === '.'
          ? load(require.resolve(path.resolve(file, '..', name)))
          : require(name);
      };
      vm.compileFunction(fs.readFileSync(file, 'utf8'), [
        'module',
        'exports',
        'require',
        'process',
      ])(module, module.exports, requireFrom, hostProcess);
    }
    return modules[file].exports;
  }
  return load(require.resolve(`../../${entry}`));
}

test(
  'it finds util through process.getBuiltinModule',
  { skip: !process.getBuiltinModule && 'this Node has none' },
  async (t) => {
    t.equal(bundled('index', process).getPolyfill(), util.promisify);
  },
);

test('without that, or without process, it serves by the tags alone', async (t) => {
  for (const hostProcess of [{}, undefined]) {
    const index = bundled('index', hostProcess);
    t.deepEqual([index.shim(), await index(fs.exists)(__filename)], [index.implementation, true]);
    t.deepEqual(
      (await answerOf(bundled('callbackify', hostProcess)(() => Promise.resolve(1)))).args,
      [null, 1],
    );
  }
});
