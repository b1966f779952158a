// promisify on Node's core functions.
import { bytes, readerWith } from '../support/core-inputs';
import { isBun, lacks, nodeAtLeast } from '../support/runtime';
import { attach, inherit, reasonOf, testsOf, thrownBy } from '../support/tools';

const childProcess = require('child_process');
const crypto = require('crypto');
const dns = require('dns');
const fs = require('fs');
const net = require('net');
const timers = require('timers');

const absent = 'this Node does not have it';

export function coreSuite({ name, promisify, namesKey, limits = {} }) {
  const test = testsOf(name);

  test('fs.readFile resolves the file, or rejects with its error', async (t) => {
    t.equal(await promisify(fs.readFile)(__filename, 'utf8'), fs.readFileSync(__filename, 'utf8'));
    t.equal((await reasonOf(promisify(fs.readFile)(`${__filename}.missing`))).code, 'ENOENT');
  });

  test('fs.exists resolves a boolean, and never rejects', async (t) => {
    const exists = promisify(fs.exists);
    t.equal(await exists(__filename), true);
    t.equal(await exists(__filename, 'extra'), true);
    for (const path of [`${__filename}.missing`, undefined, 5.5, {}]) {
      t.equal(await exists(path), false);
    }
  });

  test('fs.write and fs.read resolve the count and the buffer', async (t) => {
    const file = `${__filename}.${process.pid}.tmp`;
    const fd = fs.openSync(file, 'w+');
    fs.unlinkSync(file);
    const [source, sink] = [bytes('abc'), bytes('...')];
    t.deepEqual(await promisify(fs.write)(fd, source, 0, 3, 0), {
      bytesWritten: 3,
      buffer: source,
    });
    t.deepEqual(await promisify(fs.read)(fd, sink, 0, 3, 0), { bytesRead: 3, buffer: sink });
    t.equal(String(sink), 'abc');
    t.deepEqual(await promisify(fs.write)(fd, source, 0, 0, 0), {
      bytesWritten: 0,
      buffer: source,
    });
    fs.closeSync(fd);
  });

  test(
    'fs.readv resolves the count and the buffers',
    { skip: (!fs.readv && absent) || limits.readv },
    async (t) => {
      const fd = fs.openSync(__filename, 'r');
      const buffers = [bytes('.'), bytes('..')];
      t.deepEqual(await promisify(fs.readv)(fd, buffers, 0), { bytesRead: 3, buffers });
      fs.closeSync(fd);
    },
  );

  test(
    'fs.writev resolves the count and the buffers',
    { skip: (!fs.writev && absent) || limits.writev },
    async (t) => {
      const fd = fs.openSync('/dev/null', 'w');
      const buffers = [bytes('a'), bytes('bc')];
      // Bun's own tag has another name.
      t.deepEqual(await promisify(fs.writev)(fd, buffers), {
        bytesWritten: 3,
        [isBun ? 'buffers' : 'buffer']: buffers,
      });
      fs.closeSync(fd);
    },
  );

  test("readline's question resolves the answer", { skip: limits.question }, async (t) => {
    const asked = [];
    const reader = readerWith((text) => asked.push(text));
    const answer = promisify(reader.question).call(reader, 'name? ');
    reader.input.emit('data', bytes('answer\n'));
    t.deepEqual([await answer, asked], ['answer', ['name? ']]);
    reader.close();
  });

  test(
    'http2.connect resolves the session, or rejects',
    { skip: (!nodeAtLeast('8.8') && absent) || limits.connect },
    async (t) => {
      const connect = promisify(require('http2').connect);
      const server = net.createServer();
      const accepted = new Promise((resolve) => server.once('connection', resolve));
      await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
      const url = `http://127.0.0.1:${server.address().port}`;
      const session = await connect(url);
      t.deepEqual(
        [typeof session.request, session.listenerCount('error')],
        ['function', nodeAtLeast('8.11.2') ? 0 : 1],
        'up to 8.11.1, Node itself still listens',
      );
      session.on('error', () => {}).destroy();
      (await accepted).destroy();
      await new Promise((resolve) => server.close(resolve));
      t.equal((await reasonOf(connect(url))).code, 'ECONNREFUSED');
    },
  );

  test('a wrapper that inherits from fs.read is called, and gets its result names', async (t) => {
    const wrapper = () =>
      inherit((callback) => {
        callback(null, 1, 2);
      }, fs.read);
    t.deepEqual(await promisify(wrapper())(), { bytesRead: 1, buffer: 2 });
    t.deepEqual(await promisify(attach(wrapper(), namesKey, ['a', 'b']))(), { a: 1, b: 2 });
  });

  test('so is one that inherits from fs.write', async (t) => {
    const wrapper = inherit((callback) => callback(null, 1, 2), fs.write);
    t.deepEqual(await promisify(wrapper)(), { bytesWritten: 1, buffer: 2 });
  });

  test(
    "graceful-fs's read gets the result names",
    { skip: lacks.protoKeys && 'graceful-fs makes it inherit only with Object.setPrototypeOf' },
    async (t) => {
      const fd = fs.openSync(__filename, 'r');
      const buffer = bytes('..');
      t.deepEqual(await promisify(require('graceful-fs').read)(fd, buffer, 0, 2, 0), {
        bytesRead: 2,
        buffer,
      });
      fs.closeSync(fd);
    },
  );

  const commands = {
    exec: (script) => [script],
    execFile: (script) => ['/bin/sh', ['-c', script]],
  };
  Object.keys(commands).forEach((method) => {
    const run = (script) => promisify(childProcess[method])(...commands[method](script));

    test(`${method} resolves both outputs, and its promise has the child`, async (t) => {
      const promise = run('echo a; echo b >&2');
      t.equal(typeof promise.child.pid, 'number');
      t.deepEqual(await promise, { stdout: 'a\n', stderr: 'b\n' });
    });

    test(`${method} puts both outputs on its error`, async (t) => {
      const error = await reasonOf(run('echo a; echo b >&2; exit 3'));
      t.deepEqual([error.code, error.stdout, error.stderr], [3, 'a\n', 'b\n']);
    });

    test(
      `${method} has one form, which a user's form beats`,
      { skip: limits.lookUp },
      async (t) => {
        const original = childProcess[method];
        t.equal(promisify(original), promisify(original));
        t.equal(promisify(inherit(() => {}, original)), promisify(original));
        const form = () => {};
        t.equal(
          promisify(
            attach(
              inherit(() => {}, original),
              promisify.custom,
              form,
            ),
          ),
          form,
        );
      },
    );
  });

  test(
    'execFile throws at once for bad arguments',
    { skip: !nodeAtLeast(8) && 'this Node does not check them' },
    async (t) => {
      t.ok(thrownBy(() => promisify(childProcess.execFile)(5)) instanceof TypeError);
    },
  );

  test('dns.lookup resolves the address and its family', async (t) => {
    t.deepEqual(await promisify(dns.lookup)('127.0.0.1'), { address: '127.0.0.1', family: 4 });
  });

  test(
    'dns.lookup resolves the list when asked for all',
    { skip: !nodeAtLeast(4) && 'this Node has no such option' },
    async (t) => {
      t.deepEqual(await promisify(dns.lookup)('127.0.0.1', { all: true }), [
        { address: '127.0.0.1', family: 4 },
      ]);
    },
  );

  test(
    'dns.lookupService resolves the host and the service',
    { skip: !dns.lookupService && absent },
    async (t) => {
      const expected = await new Promise((resolve, reject) => {
        dns.lookupService('127.0.0.1', 22, (error, hostname, service) =>
          error ? reject(error) : resolve({ hostname, service }),
        );
      });
      t.deepEqual(await promisify(dns.lookupService)('127.0.0.1', 22), expected);
    },
  );

  test("the timers module's setTimeout resolves its value", async (t) => {
    t.equal(await promisify(timers.setTimeout)(1, 'v'), 'v');
  });

  test(
    "the timers module's setImmediate resolves its value",
    { skip: lacks.setImmediate },
    async (t) => {
      t.equal(await promisify(timers.setImmediate)('v'), 'v');
    },
  );

  test(
    'another function that the host tags gets its form',
    { skip: !crypto.generateKeyPair && 'this Node has no generateKeyPair' },
    async (t) => {
      const encoding = (type) => ({ type, format: 'pem' });
      const options = {
        namedCurve: 'P-256',
        publicKeyEncoding: encoding('spki'),
        privateKeyEncoding: encoding('pkcs8'),
      };
      t.deepEqual(Object.keys(await promisify(crypto.generateKeyPair)('ec', options)), [
        'publicKey',
        'privateKey',
      ]);
    },
  );
}
