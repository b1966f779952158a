// What the manual warns of where the adapters meet Node's own modules, and each way round.
import assert from 'node:assert/strict';
import childProcess from 'node:child_process';
import { once } from 'node:events';
import net from 'node:net';
import { Readable, Writable } from 'node:stream';
import { test } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import util from 'node:util';
import { fromCallback, promisifyAll } from '../../adapters/index.js';

test("mock.method keeps exec's form, as for the built-in", async (t) => {
  t.mock.method(childProcess, 'exec', (command, callback) => callback(null, 'stub', ''));
  const outputOf = async ({ exec }) => (await exec('echo real')).stdout;
  assert.equal(await outputOf({ exec: util.promisify(childProcess.exec) }), 'real\n');
  assert.equal(await outputOf(promisifyAll(childProcess)), 'real\n');
  assert.equal(
    await outputOf(promisifyAll(childProcess, { multiArgs: ['stdout', 'stderr'] })),
    'stub',
  );

  const view = promisifyAll(childProcess);
  t.mock.method(view, 'exec', async () => ({ stdout: 'view' }));
  assert.equal(await outputOf(view), 'view');
});

test('a promisified listen does not reject for the error event', async (t) => {
  const first = net.createServer().listen(0, '127.0.0.1');
  t.after(() => first.close());
  await once(first, 'listening');
  const second = net.createServer();
  const listening = promisifyAll(second).listen(first.address().port, '127.0.0.1');
  assert.equal((await once(second, 'error'))[0].code, 'EADDRINUSE');
  assert.equal(await Promise.race([listening, pause(20, 'pending')]), 'pending');
});

test('piping into a view loses backpressure, and into its target keeps it', async () => {
  async function bufferedBy(convert) {
    const stuck = new Writable({ highWaterMark: 1, write() {} });
    Readable.from(Array(50).fill('a')).pipe(convert(stuck));
    await pause(20);
    return stuck.writableLength;
  }
  assert.deepEqual([await bufferedBy(promisifyAll), await bufferedBy((target) => target)], [50, 1]);
});

test('fromCallback passes a last undefined on', async () => {
  const count = (...args) => args.pop()(null, args);
  assert.deepEqual(await fromCallback(count)(1, undefined), [1, undefined]);
});
