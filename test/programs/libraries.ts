// The adapters on real modules, a real database, and real promise libraries.
import '../support/ensure-promise';
import { asCallback, fromCallback, promisifyAll, promisifyWith } from '../../adapters';
import { chosen, methodNames, mostMethods, twinned } from '../support/chosen';
import { lacks, nodeAtLeast } from '../support/runtime';
import { test } from '../support/test';
import { answerOf, answering, reasonOf, refuses, thrownBy } from '../support/tools';

const childProcess = require('child_process');
const { EventEmitter } = require('events');
const fs = require('fs');
const vm = require('vm');
const zlib = require('zlib');

const isHardened = /frozen-intrinsics|code-generation/.test(process.execArgv);

test('all of fs works through one view', async (t) => {
  const view = promisifyAll(fs, mostMethods);
  const folder = `${__filename}.${process.pid}.tmp`;
  const file = `${folder}/file`;
  await view.mkdir(folder);
  await view.writeFile(file, 'text');
  t.deepEqual(
    [await view.readdir(folder), await view.exists(file), view.readFileSync(file, 'utf8')],
    [['file'], true, 'text'],
  );
  t.ok((await view.stat(file)) instanceof view.Stats);
  const fd = await view.open(file, 'r');
  t.equal((await view.read(fd, await view.readFile(file), 0, 2, 0)).bytesRead, 2);
  await view.close(fd);
  await view.unlink(file);
  await view.rmdir(folder);
  t.equal((await reasonOf(view.stat(folder))).code, 'ENOENT');
  t.deepEqual(Object.keys(view).sort(), Object.keys(fs).sort());
  t.deepEqual(
    Object.keys(fs).filter((key) => typeof view[key] !== typeof fs[key]),
    [],
  );
});

test('the constructors of core modules stay themselves', async (t) => {
  for (const exported of [fs, zlib, require('net'), require('dgram'), require('url')]) {
    const view = promisifyAll(exported, mostMethods);
    t.deepEqual(
      Object.keys(exported).filter((key) => /^[A-Z][a-z]/.test(key) && view[key] !== exported[key]),
      [],
    );
  }
});

test(
  "crypto's timingSafeEqual gives false for unequal buffers, under either option",
  { skip: !nodeAtLeast('6.6') && 'this Node has none' },
  async (t) => {
    const crypto = require('crypto');
    refuses(
      t,
      () => promisifyAll(crypto, undefined),
      'ERR_MISSING_OPTION',
      '"suffix" or "include"',
    );
    for (const options of [{ suffix: 'Async' }, { include: ['randomBytes'] }]) {
      const view = promisifyAll(crypto, options);
      const bytes = await (view.randomBytesAsync || view.randomBytes)(8);
      t.deepEqual(
        [view.timingSafeEqual(bytes, Buffer.alloc(8)), view.timingSafeEqual(bytes, bytes)],
        [false, true],
      );
    }
  },
);

test('a misspelt name is refused, and exclude narrows a RegExp', async (t) => {
  refuses(
    t,
    () => promisifyAll(fs, { include: ['raedFile'] }),
    'ERR_INVALID_ARG_VALUE',
    'raedFile',
  );
  const view = promisifyAll(fs, { include: [/^exists/], exclude: [/Sync$/] });
  t.deepEqual([view.existsSync('/missing'), await view.exists('/missing')], [false, false]);
});

test('a patch of a listed method of fs leaves the real one alone', async (t) => {
  const { readFile } = fs;
  const files = promisifyAll(fs, { include: ['readFile'] });
  const saved = files.readFile;
  files.readFile = (path) => saved(path).then(null, () => saved(__filename));
  t.deepEqual([(await files.readFile('/missing')).length > 0, fs.readFile], [true, readFile]);
});

test('zlib compresses and restores through a view', async (t) => {
  const view = promisifyAll(zlib, mostMethods);
  t.equal(String(await view.gunzip(await view.gzip('text'))), 'text');
  t.ok((await reasonOf(view.gunzip(fs.readFileSync(__filename)))) instanceof Error);
});

test(
  'a LevelUP database works through a view, events included',
  { skip: lacks.setImmediate },
  async (t) => {
    const open = promisifyWith(require('levelup'), { arity: 2 });
    const db = promisifyAll(await open('location', { db: require('memdown') }), {
      include: ['put', 'batch', 'get', 'close'],
    });
    const written = [];
    db.on('put', (key) => written.push(key));
    await db.put('a', '1');
    await db.batch([{ type: 'put', key: 'b', value: '2' }]);
    t.deepEqual([await db.get('a'), await db.get('b'), written], ['1', '2', ['a']]);
    t.ok((await reasonOf(db.get('missing'))).notFound);
    await db.close();
    t.equal(db.isOpen(), false);
  },
);

test('an EventEmitter and its view share their listeners', async (t) => {
  const emitter = new EventEmitter();
  const view = promisifyAll(emitter, mostMethods);
  const heard = [];
  view.once('event', (value) => heard.push(value));
  t.deepEqual([emitter.emit('event', 1), view.emit('event', 2), heard], [true, false, [1]]);
});

test("each of the host's EventEmitter methods stays", async (t) => {
  const names = [...methodNames(EventEmitter.prototype), 'query'];
  t.deepEqual([chosen(names), twinned(names)], [['query'], ['query']]);
});

test('an object and a function from another realm keep their built-in methods', async (t) => {
  const target = vm.runInNewContext(
    'var main = function (callback) { callback(null, 1); }; main.object = { run: main }; main',
  );
  t.equal(await promisifyAll(target, { suffix: 'Async', excludeMain: false }).call(null), 1);
  const view = promisifyAll(target.object, { include: [vm.runInNewContext('/./')] });
  t.deepEqual([await view.run(), view.valueOf === target.object.valueOf], [1, true]);
});

test(
  'an async method is refused, also behind a Proxy',
  { skip: !nodeAtLeast(8) && 'this Node has no async functions' },
  async (t) => {
    const get = vm.runInThisContext('(async function (id, cb) { return id; })');
    const view = promisifyAll({ get, hidden: new Proxy(get, {}) }, mostMethods);
    t.deepEqual(
      [(await reasonOf(view.get(1))).code, (await reasonOf(view.hidden(1))).code],
      ['ERR_AMBIGUOUS_ARGUMENT', 'ERR_AMBIGUOUS_ARGUMENT'],
    );
  },
);

test('fromCallback gives the irregular forms', async (t) => {
  t.equal(await fromCallback(fs.exists)(__filename), true);
  t.deepEqual((await answerOf((callback) => fromCallback(fs.exists)(__filename, callback))).args, [
    true,
  ]);
});

const needsBluebird = { skip: isHardened && 'bluebird cannot load under this flag' };

test(
  "bluebird's promisifyAll and ours share an object only with two suffixes",
  needsBluebird,
  async (t) => {
    const theirs = require('bluebird').promisifyAll;
    const ours = (target, suffix) => promisifyAll(target, { suffix, inPlace: true });
    const client = () => ({ get: answering(null, 'v') });
    refuses(t, () => ours(theirs(client()), 'Async'), 'ERR_INVALID_ARG_VALUE', '"getAsync" exists');
    t.ok(/Async/.test(thrownBy(() => theirs(ours(client(), 'Async'))).message));
    for (const both of [ours(theirs(client()), 'Later'), theirs(ours(client(), 'Later'))]) {
      t.deepEqual([await both.getAsync(), await both.getLater()], ['v', 'v']);
    }
  },
);

['bluebird', 'rsvp'].forEach((name) => {
  const skip = name === 'bluebird' && needsBluebird.skip;
  test(`${name} serves as the Promise option`, { skip }, async (t) => {
    const Library = require(name).Promise;
    const stat = promisifyAll(fs, { ...mostMethods, Promise: Library }).stat(__filename);
    const exec = promisifyWith(childProcess.exec, { Promise: Library })('echo a');
    t.deepEqual(
      [stat instanceof Library, exec instanceof Library, typeof exec.child.pid],
      [true, true, 'number'],
    );
    t.deepEqual([(await stat).isFile(), await exec], [true, { stdout: 'a\n', stderr: '' }]);
    t.deepEqual((await answerOf((callback) => asCallback(Library.resolve(1), callback))).args, [
      null,
      1,
    ]);
  });
});
