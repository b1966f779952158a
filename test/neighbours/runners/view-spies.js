// What a stub on a view must do, whatever the tool. It runs from Node 10 on.
'use strict';

const assert = require('assert');
const fs = require('fs');
const os = require('os');
const path = require('path');
const { promisifyAll } = require('util.promisify/adapters');

const read = (callback) => callback(null, 'real');
const later = (callback) => callback(null, 'later');

/**
 * Each check by its title. A tool has `stub(object, key, implementation)` and `spy(object, key)`,
 * which calls through, each of which returns a way to restore; and `fn(implementation)`.
 */
module.exports = (tool) => {
  const checks = {};
  const targets = {
    'an own method': () => ({ read }),
    'an inherited method': () => Object.create({ read }),
    'a method of a frozen target': () => Object.freeze({ read }),
    'a method of a function': () => Object.assign(() => {}, { read }),
  };

  for (const [kind, makeTarget] of Object.entries(targets)) {
    for (const [name, options] of [['read'], ['readAsync', { suffix: 'Async' }]]) {
      checks[`${name}, for ${kind}, is stubbed on the view alone, and restored`] = async () => {
        const target = makeTarget();
        const before = Object.getOwnPropertyDescriptors(target);
        const view = promisifyAll(target, options);
        const keys = Object.keys(view);

        let restore = tool.stub(view, name, () => Promise.resolve('stub'));
        assert.strictEqual(await view[name](), 'stub');
        assert.deepStrictEqual(Object.getOwnPropertyDescriptors(target), before);
        await restore();
        restore = tool.spy(view, name);
        assert.strictEqual(await view[name](), 'real');
        await restore();

        assert.deepStrictEqual(Object.getOwnPropertyDescriptors(target), before);
        assert.deepStrictEqual(Object.keys(view), keys);
        const expected = Reflect.set(target, 'read', later) ? 'later' : 'real';
        assert.strictEqual(await view[name](), expected);
      };
    }
  }

  checks['a stub of unlink on a view of fs deletes nothing'] = async () => {
    const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'promisify-'));
    const view = promisifyAll(fs);
    const file = path.join(folder, 'kept');
    await view.writeFile(file, '');
    const restore = tool.stub(view, 'unlink', () => Promise.resolve());
    await view.unlink(file);
    assert.strictEqual(fs.existsSync(file), true);
    await restore();
    await view.unlink(file);
    await view.rmdir(folder);
  };

  checks['a stub on the target calls back'] = async () => {
    const target = { read };
    const view = promisifyAll(target);
    const restore = tool.stub(target, 'read', later);
    assert.strictEqual(await view.read(), 'later');
    await restore();
    assert.strictEqual(await view.read(), 'real');
  };

  checks["a spy on the target's async method gets no callback"] = async () => {
    const target = { count: async (...args) => args.length };
    const view = promisifyAll(target);
    const restore = tool.spy(target, 'count');
    assert.strictEqual(await view.count(1), 1);
    await restore();
  };

  checks['a spy on the target may answer either way'] = async () => {
    for (const implementation of [later, () => Promise.resolve('later')]) {
      const target = { read };
      const view = promisifyAll(target);
      const restore = tool.stub(target, 'read', implementation);
      assert.strictEqual(await view.read(), 'later');
      await restore();
    }
  };

  checks["a prototype's async method may be spied on before the view is made"] = async () => {
    const prototype = { double: async (number) => number * 2 };
    const restore = tool.spy(prototype, 'double');
    assert.strictEqual(await promisifyAll(Object.create(prototype)).double(2), 4);
    await restore();
  };

  checks['an assigned spy stays on the view over a method, and else reaches the target'] = () => {
    const { stat } = fs;
    const spy = tool.fn(later);
    const files = promisifyAll(fs);
    files.stat = spy;
    assert.deepStrictEqual([fs.stat, files.stat], [stat, spy]);

    const target = { onData: null };
    const view = promisifyAll(target);
    view.onData = spy;
    assert.deepStrictEqual([target.onData, view.onData], [spy, spy]);
  };

  checks['a function that was written to the view is stubbed and restored'] = async () => {
    const target = {};
    const view = promisifyAll(target);
    const helper = (view.helper = () => 'written');
    const restore = tool.stub(view, 'helper', () => 'stub');
    assert.strictEqual(view.helper(), 'stub');
    await restore();
    assert.deepStrictEqual([target.helper, view.helper], [helper, helper]);
  };
  return checks;
};
