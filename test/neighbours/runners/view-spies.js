// What a stub on a view must do, whatever the tool. It runs from Node 10 on.
'use strict';

const assert = require('assert');
const fs = require('fs');
const os = require('os');
const path = require('path');
const { promisifyAll } = require('util.promisify/adapters');

const read = (callback) => callback(null, 'real');
const listed = { include: ['read'] };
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
    for (const [name, options] of [
      ['read', listed],
      ['readAsync', { suffix: 'Async' }],
    ]) {
      checks[`${name}, for ${kind}, is stubbed on the view alone, and restored`] = async () => {
        const target = makeTarget();
        const before = Object.getOwnPropertyDescriptors(target);
        const view = promisifyAll(target, { ...options, excludeMain: true });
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

  for (const kind of ['an own method', 'an inherited method']) {
    checks[`a stub of ${kind} that is not converted reaches the target, and is restored`] =
      async () => {
        const target = targets[kind]();
        const before = Object.getOwnPropertyDescriptors(target);
        const view = promisifyAll(target, { suffix: 'Async' });
        let restore = tool.stub(view, 'read', later);
        assert.deepStrictEqual([await view.readAsync(), view.read], ['later', target.read]);
        await restore();
        restore = tool.spy(view, 'read');
        assert.strictEqual(await view.readAsync(), 'real');
        await restore();
        assert.deepStrictEqual(Object.getOwnPropertyDescriptors(target), before);
      };
  }

  checks["a stub on the view leaves the target's own stub as it is"] = async () => {
    const target = { read: tool.fn(later) };
    const view = promisifyAll(target, listed);
    const restore = tool.stub(view, 'read', () => Promise.resolve('stub'));
    const throughAnother = await promisifyAll(target, listed).read();
    assert.deepStrictEqual([await view.read(), throughAnother], ['stub', 'later']);
    await restore();
  };

  checks['a spy over a default handler reaches the target'] = () => {
    const target = { read, drain() {} };
    const spy = tool.fn(later);
    promisifyAll(target, listed).drain = spy;
    assert.strictEqual(target.drain, spy);
  };

  checks['a stub of unlink on a view of fs deletes nothing'] = async () => {
    const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'promisify-'));
    const view = promisifyAll(fs, { include: ['writeFile', 'unlink', 'rmdir'] });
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
    const view = promisifyAll(target, listed);
    const restore = tool.stub(target, 'read', later);
    assert.strictEqual(await view.read(), 'later');
    await restore();
    assert.strictEqual(await view.read(), 'real');
  };

  checks["a spy on the target's async method gets no callback"] = async () => {
    const target = { read, count: async (...args) => args.length };
    const view = promisifyAll(target, listed);
    const restore = tool.spy(target, 'count');
    assert.strictEqual(await view.count(1), 1);
    await restore();
  };

  checks["a prototype's async method may be spied on before the view is made"] = async () => {
    const prototype = { read, double: async (number) => number * 2 };
    const restore = tool.spy(prototype, 'double');
    assert.strictEqual(await promisifyAll(Object.create(prototype), listed).double(2), 4);
    await restore();
  };

  checks['an assigned spy stays on the view over a listed method, and else reaches the target'] =
    () => {
      const { stat } = fs;
      const spy = tool.fn(later);
      const files = promisifyAll(fs, { include: ['stat'] });
      files.stat = spy;
      assert.deepStrictEqual([fs.stat, files.stat], [stat, spy]);

      const target = { read, onData: null };
      const view = promisifyAll(target, listed);
      view.onData = spy;
      assert.deepStrictEqual([target.onData, view.onData], [spy, spy]);
    };

  checks['a function that was written to the view is stubbed and restored'] = async () => {
    const target = { read };
    const view = promisifyAll(target, listed);
    const helper = (view.helper = () => 'written');
    const restore = tool.stub(view, 'helper', () => 'stub');
    assert.strictEqual(view.helper(), 'stub');
    await restore();
    assert.deepStrictEqual([target.helper, view.helper], [helper, helper]);
  };
  return checks;
};
