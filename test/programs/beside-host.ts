// Life beside the host's own promisify, which a program may have used before the shim loaded.
import '../support/ensure-promise';
import { hostIsSound, isDeno, lacks, nodeAtLeast } from '../support/runtime';
import { test } from '../support/test';
import { answering, attach, inherit, pause } from '../support/tools';

const childProcess = require('child_process');
const fs = require('fs');

const host = require('util').promisify;
const earlyWrapper = host && host(answering());
const { exists } = fs;
require('../../auto');
const index = require('../..');

const { implementation } = index;
const needsHost = { skip: !host && 'this Node has no promisify' };

[index, implementation].forEach((promisify) => {
  const name = promisify === index ? 'index' : 'implementation';

  test(`${name} and the host never wrap each other's wrappers`, needsHost, async (t) => {
    t.equal(promisify(earlyWrapper), earlyWrapper);
    const ours = promisify(answering());
    t.equal(host(ours), ours);
    const form = promisify(attach(answering(), promisify.custom, () => {}));
    t.equal(host(form), form);
  });

  test(
    `${name} honours a tag under the host's symbol, and the nearest of two tags`,
    needsHost,
    async (t) => {
      const [near, far] = [() => {}, () => {}];
      t.equal(promisify(attach(answering(), host.custom, near)), near);
      t.equal(
        promisify(
          attach(
            inherit(answering(), attach(answering(), promisify.custom, far)),
            host.custom,
            near,
          ),
        ),
        near,
      );
      t.equal(
        promisify(
          attach(
            inherit(answering(), attach(answering(), host.custom, far)),
            promisify.custom,
            near,
          ),
        ),
        near,
      );
    },
  );

  test(
    `${name} warns of an original that returns a promise, exactly where the host does`,
    needsHost,
    async (t) => {
      async function warningsFrom(convert, returned) {
        const codes = [];
        const listener = (warning) => codes.push(warning.code);
        process.on('warning', listener);
        await convert((callback) => {
          callback();
          return returned;
        })();
        await pause(10);
        process.removeListener('warning', listener);
        return codes;
      }
      const expected = nodeAtLeast(21) && !isDeno ? ['DEP0174'] : [];
      t.deepEqual(await warningsFrom(promisify, Promise.resolve()), expected);
      t.deepEqual(await warningsFrom(host, Promise.resolve()), expected);
      t.deepEqual(await warningsFrom(promisify, { then() {} }), []);
    },
  );
});

test("the exported key for result names is the host's own", needsHost, async (t) => {
  t.deepEqual(await host(attach(answering(null, 1, 2), index.customPromisifyArgs, ['a', 'b']))(), {
    a: 1,
    b: 2,
  });
});

test(
  "on a sound host, the implementation gives the host's very forms",
  { skip: !hostIsSound && 'this host is not sound' },
  async (t) => {
    // Before that, the host's timers take no options. neighbours/cutoffs.test.mjs has the rest.
    const timers = nodeAtLeast('14.17') ? [setTimeout, setImmediate] : [];
    for (const fn of [childProcess.exec, childProcess.execFile, fs.exists, ...timers]) {
      t.equal(implementation(fn), host(fn));
    }
  },
);

test(
  "on a sound host, index gives the host's own wrapper, and so its speed",
  { skip: !hostIsSound && 'this host is not sound' },
  async (t) => {
    for (const fn of [answering(), fs.read]) {
      t.equal(String(index(fn)), String(host(fn)));
      t.notEqual(String(implementation(fn)), String(host(fn)));
    }
  },
);

test(
  'the forms made for old hosts are named as in current Node',
  { skip: lacks.functionNames || (hostIsSound && "the forms are the host's") },
  async (t) => {
    t.deepEqual(
      [index(childProcess.exec).name, index(childProcess.execFile).name],
      ['exec', 'execFile'],
    );
  },
);

test('a core function is still known after its export is replaced', async (t) => {
  fs.exists = () => {};
  const form = implementation(exists);
  fs.exists = exists;
  t.equal(await form(__filename), true);
});

test('an untagged stand-in for exec is regular where the host tags the real one', async (t) => {
  const { exec } = childProcess;
  childProcess.exec = answering(null, 'out', 'err');
  const promise = implementation(childProcess.exec)('command');
  childProcess.exec = exec;
  t.deepEqual(await promise, host ? 'out' : { stdout: 'out', stderr: 'err' });
});

test('a stub of exec gives its own result, or its own form', needsHost, async (t) => {
  const { exec } = childProcess;
  const form = () => {};
  for (const promisify of [index, implementation]) {
    childProcess.exec = (command, callback) => callback(null, { stdout: 'x' });
    const promise = promisify(childProcess.exec)('command');
    childProcess.exec = Object.defineProperty(answering(), promisify.custom, { value: form });
    const found = promisify(childProcess.exec);
    childProcess.exec = exec;
    t.deepEqual([await promise, found], [{ stdout: 'x' }, form]);
  }
});

test(
  'a stub of readv is regular where the host tags the real one',
  { skip: !nodeAtLeast('14.5') && 'this Node may not tag it' },
  async (t) => {
    const { readv } = fs;
    fs.readv = answering(null, 1, 2);
    const promise = index(fs.readv)();
    fs.readv = readv;
    t.equal(await promise, 1);
  },
);

test(
  'a form that the user attaches to exec itself wins',
  { skip: hostIsSound && "the host's tag is permanent" },
  async (t) => {
    const form = () => {};
    childProcess.exec[index.custom] = form;
    t.equal(index(childProcess.exec), form);
  },
);

test(
  "on Node 8.0, so does one under the host's symbol",
  { skip: (!host || nodeAtLeast('8.1')) && 'this is not Node 8.0' },
  async (t) => {
    const form = () => {};
    Object.defineProperty(childProcess.execFile, host.custom, { value: form });
    t.equal(index(childProcess.execFile), form);
  },
);
