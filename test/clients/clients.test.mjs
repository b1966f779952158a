// The adapters and their recipes on real clients, with real servers on loopback.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { promisifyAll } from '../../adapters/index.js';
import { root, write } from '../../scripts/files.mjs';
import { testOn } from '../harness/binaries.mjs';
import { run } from '../harness/consumer.mjs';
import { assertPrints, blocksOf, needsClient } from '../harness/examples.mjs';
import { startMariaDb, startRedis } from '../harness/servers.mjs';
import { toolFile, tools } from '../harness/tools.mjs';

const require = tools('clients');

// Inside the checkout, where the package can be imported by its own name.
const folder = path.join(root, '.cache/clients');
fs.rmSync(folder, { recursive: true, force: true });
for (const name of ['greeter.mjs', 'greeter.proto']) {
  write(path.join(folder, name), fs.readFileSync(new URL(name, import.meta.url)));
}
for (const [group, name] of [
  ['clients', '@grpc'],
  ['clients', 'mysql'],
  ['clients', 'redis'],
  ['clients', 'sqlite3'],
  ['neighbours', 'q'],
  ['neighbours', 'sinon'],
]) {
  fs.mkdirSync(path.join(folder, 'node_modules'), { recursive: true });
  fs.symlinkSync(toolFile(group, name), path.join(folder, 'node_modules', name));
}

/** Compiles it against the headers of this Node. */
function buildSqlite() {
  const cwd = toolFile('clients', 'sqlite3');
  if (!fs.existsSync(path.join(cwd, 'build/Release/node_sqlite3.node'))) {
    const nodedir = path.resolve(fs.realpathSync(process.execPath), '../..');
    run(
      process.execPath,
      [toolFile('clients', 'node-gyp/bin/node-gyp.js'), 'rebuild', `--nodedir=${nodedir}`],
      {
        cwd,
        env: { ...process.env, CFLAGS: '-O0' },
        timeout: 600_000,
      },
    );
  }
}

const recipes = ['docs/recipes.md', 'docs/other-libraries.md']
  .flatMap(blocksOf)
  .filter(({ code }) => needsClient(code));

for (const [index, { heading, code }] of recipes.entries()) {
  const file = path.join(folder, `recipe-${index}.mjs`);
  write(file, code);
  if (code.includes("'redis'")) {
    testOn('redis-server', `the recipe "${heading}"`, async (binary, t) =>
      assertPrints(file, { REDIS_URL: await startRedis(binary, t) }),
    );
  } else if (code.includes("'mysql'")) {
    testOn('mariadbd', `the recipe "${heading}"`, async (binary, t) =>
      assertPrints(file, { MYSQL_URL: await startMariaDb(binary, t) }),
    );
  } else {
    test(`the recipe "${heading}"`, () => {
      if (code.includes("'sqlite3'")) {
        buildSqlite();
      }
      assertPrints(file);
    });
  }
}

testOn(
  'redis-server',
  'a view of a redis client serves both cases of a command, and its events',
  async (binary, t) => {
    const redis = require('redis');
    const client = redis.createClient(await startRedis(binary, t));
    const view = promisifyAll(client, { include: ['set', 'incr'] });
    try {
      await once(view, 'ready');
      assert.equal(await view.set('key', 'value'), 'OK');
      assert.equal(await promisify(view.GET).call(view, 'key'), 'value');
      assert.equal(await promisifyAll(client, { include: [/^[A-Z]+$/] }).GET('key'), 'value');
      await assert.rejects(view.incr('key'), redis.ReplyError);
      assert.equal(promisifyAll(redis, { suffix: 'Async' }).RedisClient, redis.RedisClient);
    } finally {
      client.end(true);
    }
  },
);

test('a view of a gRPC client runs its capitalised methods on the client', async (t) => {
  const { client } = await import(pathToFileURL(path.join(folder, 'greeter.mjs')));
  t.after(client.close);
  const view = promisifyAll(client, { include: ['sayHello'] });
  assert.deepEqual(await promisify(view.SayHello).call(view, { name: 'you' }), {
    message: 'hello you',
  });
  assert.deepEqual(await view.sayHello({ name: 'you' }), { message: 'hello you' });
  await assert.rejects(view.sayHello({}), { code: 3 });
  const suffixed = promisifyAll(client, { suffix: 'Async' });
  assert.deepEqual(await suffixed.SayHelloAsync({ name: 'you' }), { message: 'hello you' });
  assert.deepEqual(
    [view.sayHello.path, client.sayHello.path.endsWith('/SayHello')],
    [undefined, true],
  );
});

test('a view of an express-session session saves a new key and a deletion', async (t) => {
  const session = require('express-session');
  const store = new session.MemoryStore();
  const middleware = promisify(
    session({ secret: 's', store, resave: false, saveUninitialized: false }),
  );
  async function saved(request, response) {
    await middleware(request, response);
    request.session.token = 't';
    const view = promisifyAll(request.session, { include: ['save'] });
    view.user = 'a';
    delete view.token;
    await view.save();
    const { user, token } = await promisifyAll(store, { include: ['get'] }).get(view.id);
    response.end(JSON.stringify({ user, token }));
  }
  const server = http.createServer(saved).listen(0, '127.0.0.1');
  t.after(() => server.close());
  await once(server, 'listening');
  const response = await fetch(`http://127.0.0.1:${server.address().port}`);
  assert.deepEqual(await response.json(), { user: 'a' });
});

// What docs/recipes.md warns of.
testOn('redis-server', 'a command of a transaction is answered only by exec', async (binary, t) => {
  const client = require('redis').createClient(await startRedis(binary, t));
  try {
    const multi = promisifyAll(client.multi(), { include: ['incr', 'exec'] });
    let answer;
    const queued = multi.incr('count').then((value) => (answer = value));
    await promisifyAll(client, { include: ['ping'] }).ping();
    assert.equal(answer, undefined);
    assert.deepEqual([await multi.exec(), await queued], [[1], 1]);
  } finally {
    client.end(true);
  }
});

const library = tools('libraries');
const refusal = (name) => ({ code: 'ERR_AMBIGUOUS_ARGUMENT', message: RegExp(`"${name}"`) });

testOn('redis-server', "connect-redis's get is refused, and has its way out", async (binary, t) => {
  const client = library('redis').createClient({ url: await startRedis(binary, t) });
  await client.connect();
  try {
    const session = { cookie: {}, user: 'a' };
    const callingBack = new (library('connect-redis-7').default)({ client });
    const answeringBothWays = new (library('connect-redis-9').RedisStore)({ client });
    await promisifyAll(callingBack, { include: ['set'], style: 'error-first' }).set('id', session);

    for (const store of [callingBack, answeringBothWays]) {
      await assert.rejects(promisifyAll(store, { include: ['get'] }).get('id'), refusal('get'));
      const suffixed = promisifyAll(store, { suffix: 'Async' });
      await assert.rejects(suffixed.destroyAsync('id'), refusal('destroy'));
    }
    assert.deepEqual(
      await promisifyAll(callingBack, { include: ['get'], style: 'error-first' }).get('id'),
      session,
    );
    assert.deepEqual(await promisifyAll(answeringBothWays, { suffix: 'Async' }).get('id'), session);
  } finally {
    client.destroy();
  }
});

test("socket.io's close is refused, and has its way out", async () => {
  const server = http.createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const io = new (library('socket.io').Server)(server);
  const { close } = promisifyAll(io, { include: ['close'], style: 'error-first' });
  try {
    await assert.rejects(promisifyAll(io, { include: ['close'] }).close(), refusal('close'));
    assert.equal(server.listening, true);
  } finally {
    await close();
  }
  await assert.rejects(close(), { code: 'ERR_SERVER_NOT_RUNNING' });
});
