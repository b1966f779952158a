// promisifyAll on real libraries, whose methods that take no callback must give their own results.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { test } from 'node:test';
import { text } from 'node:stream/consumers';
import { setTimeout as pause } from 'node:timers/promises';
import vm from 'node:vm';
import { promisifyAll } from '../../adapters/index.js';
import { temporaryFolder } from '../harness/consumer.mjs';
import { tools } from '../harness/tools.mjs';

const library = tools('libraries');
const suffix = 'Async';
const missingOption = { code: 'ERR_MISSING_OPTION' };

/** A view under each of the two options. The bare call must be refused. */
function viewsOf(target, name, more) {
  assert.throws(() => promisifyAll(target, more), missingOption);
  return [{ suffix }, { include: [name] }].map((way) => promisifyAll(target, { ...way, ...more }));
}

async function urlOf(handler, t) {
  const server = http.createServer(handler).listen(0, '127.0.0.1');
  t.after(() => server.close().closeAllConnections());
  await once(server, 'listening');
  return `http://127.0.0.1:${server.address().port}`;
}

test("rimraf's sync deletes at once, and its own call can return a promise", async () => {
  const rimraf = library('rimraf');
  for (const way of [{ suffix }, { include: [] }]) {
    const view = promisifyAll(rimraf, { ...way, excludeMain: false });
    const [first, second] = [temporaryFolder(), temporaryFolder()];
    assert.deepEqual([view.sync(first), fs.existsSync(first)], [undefined, false]);
    await view(second);
    assert.equal(fs.existsSync(second), false);
  }
});

test("mysql's escape gives text", () => {
  const connection = tools('clients')('mysql').createConnection({ host: '127.0.0.1' });
  for (const view of viewsOf(connection, 'query')) {
    assert.equal(view.escape("it's"), "'it\\'s'");
  }
});

test("jsonwebtoken's decode gives the payload", async () => {
  for (const view of viewsOf(library('jsonwebtoken'), 'sign')) {
    const token = await (view.signAsync ?? view.sign)({ id: 1 }, 'secret', { noTimestamp: true });
    assert.deepEqual(view.decode(token), { id: 1 });
  }
});

test("bcrypt's compareSync refuses a wrong password", async () => {
  for (const view of viewsOf(library('bcrypt'), 'hash')) {
    const hash = await (view.hashAsync ?? view.hash)('right', 4);
    assert.deepEqual([view.compareSync('wrong', hash), view.getRounds(hash)], [false, 4]);
  }
});

// What docs/troubleshooting.md warns of.
test("xml2js's parseStringPromise is answered unless it is converted", async () => {
  const xml2js = library('xml2js');
  const waiting = promisifyAll(xml2js, { include: [/^parse/] }).parseStringPromise('<a>1</a>');
  for (const view of viewsOf(xml2js, 'parseString')) {
    assert.deepEqual({ ...(await view.parseStringPromise('<a>1</a>')) }, { a: '1' });
  }
  assert.equal(await Promise.race([waiting, pause(20, 'pending')]), 'pending');
});

test('the view of an Express app needs excludeMain, and with it answers 404', async (t) => {
  const app = library('express')();
  assert.throws(() => promisifyAll(app, { suffix }), missingOption);
  const view = promisifyAll(app, { suffix, excludeMain: true });
  view.get('/known', (_, response) => response.send('known'));
  const url = await urlOf(view, t);
  const statuses = [(await fetch(`${url}/known`)).status, (await fetch(`${url}/other`)).status];
  assert.deepEqual(statuses, [200, 404]);
});

test("yauzl's openReadStream has a twin", async () => {
  const file = path.join(import.meta.dirname, 'note.zip');
  const archive = await promisifyAll(library('yauzl'), { suffix }).openAsync(file, {
    lazyEntries: true,
  });
  const view = promisifyAll(archive, { suffix });
  view.readEntry();
  const [entry] = await once(view, 'entry');
  assert.equal(await text(await view.openReadStreamAsync(entry)), 'note');
  view.close();
});

test("Kinesis's createStream has a twin, which sends the request", async (t) => {
  const operations = [];
  const endpoint = await urlOf((request, response) => {
    operations.push(request.headers['x-amz-target']);
    response.end('{}');
  }, t);
  const credentials = { accessKeyId: 'test', secretAccessKey: 'test' };
  const Kinesis = library('aws-sdk/clients/kinesis');
  const view = promisifyAll(new Kinesis({ endpoint, credentials, region: 'test' }), { suffix });
  assert.deepEqual(await view.createStreamAsync({ StreamName: 'name', ShardCount: 1 }), {});
  assert.deepEqual(operations, ['Kinesis_20131202.CreateStream']);
});

test('an async method that calls back is refused, whatever esbuild does to it', async () => {
  const source = 'const cb = 0; globalThis.make = () => ({ async save(row, cb) { cb(row); } });';
  for (const options of [{ format: 'iife' }, { minify: true }]) {
    const context = {};
    vm.runInNewContext(tools('bundlers')('esbuild').transformSync(source, options).code, context);
    const store = context.make();
    for (const save of [store.save, store.save.bind(store)]) {
      const under = (more) =>
        promisifyAll({ save }, { include: ['save'], ...more }).save('failure');
      await assert.rejects(under(), { code: 'ERR_AMBIGUOUS_ARGUMENT' });
      await assert.rejects(under({ style: 'error-first' }), (reason) => reason === 'failure');
    }
  }
});
