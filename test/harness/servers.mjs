// Real servers on loopback. Each lasts as long as its test, and the function resolves its URL.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import net from 'node:net';
import os from 'node:os';
import { temporaryFolder } from './consumer.mjs';

async function freePort() {
  const finder = net.createServer().listen(0, '127.0.0.1');
  await once(finder, 'listening');
  const { port } = finder.address();
  await once(finder.close(), 'close');
  return port;
}

function start(binary, args, t) {
  const server = spawn(binary, args, { cwd: temporaryFolder() });
  t.after(() => server.kill('SIGKILL'));
  let log = '';
  return new Promise((resolve, reject) => {
    for (const output of [server.stdout, server.stderr]) {
      output.on(
        'data',
        (text) => /ready (?:to accept|for connections)/i.test((log += text)) && resolve(),
      );
    }
    server.on('exit', () => reject(new Error(`${binary} did not start: ${log}`)));
  });
}

export async function startRedis(binary, t) {
  const port = await freePort();
  await start(binary, ['--bind', '127.0.0.1', '--port', port, '--save', ''], t);
  return `redis://127.0.0.1:${port}`;
}

/** With no grant tables, it needs no set-up, and takes any user. */
export async function startMariaDb(binary, t) {
  const [port, folder] = [await freePort(), temporaryFolder()];
  const settings = {
    datadir: folder,
    socket: `${folder}/socket`,
    'bind-address': '127.0.0.1',
    port,
    user: os.userInfo().username,
  };
  const flags = Object.entries(settings).map(([name, value]) => `--${name}=${value}`);
  await start(binary, ['--no-defaults', '--skip-grant-tables', ...flags], t);
  return `mysql://test@127.0.0.1:${port}/`;
}
