// Opens a page in a headless browser. The page reports through its own server, so no driver is
// needed.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import os from 'node:os';
import path from 'node:path';
import { text } from 'node:stream/consumers';

/**
 * Each browser's arguments. All keep it off the network: only loopback goes past the closed proxy
 * port.
 */
const launchers = {
  chromium: (profile) => [
    '--headless',
    '--disable-gpu',
    '--disable-quic',
    '--no-first-run',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
    '--proxy-server=127.0.0.1:9',
    `--user-data-dir=${profile}`,
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
  ],
  firefox(profile) {
    const preferences = {
      'network.proxy.type': 1,
      'network.proxy.http': '127.0.0.1',
      'network.proxy.http_port': 9,
      'network.proxy.ssl': '127.0.0.1',
      'network.proxy.ssl_port': 9,
      'network.proxy.failover_direct': false,
      'network.proxy.allow_bypass': false,
      'network.captive-portal-service.enabled': false,
      'network.connectivity-service.enabled': false,
      'network.dns.disablePrefetch': true,
      'network.trr.mode': 5,
      'datareporting.policy.dataSubmissionEnabled': false,
    };
    const lines = Object.entries(preferences).map(
      ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`,
    );
    fs.writeFileSync(path.join(profile, 'user.js'), lines.join(''));
    return ['--headless', '--no-remote', '--profile', profile];
  },
};

/**
 * Serves `fileAt(url)`, opens `page`, and resolves what the page posts. No code may be made from
 * strings.
 */
export async function visit(browser, binary, page, fileAt) {
  const server = http.createServer(async (request, response) => {
    if (request.method === 'POST') {
      server.emit('report', await text(request));
      response.end();
      return;
    }
    response.setHeader(
      'Content-Security-Policy',
      "default-src 'self'; script-src 'self' 'unsafe-inline'",
    );
    response.setHeader(
      'Content-Type',
      /\.m?js$/.test(request.url) ? 'text/javascript' : 'text/html',
    );
    response.end(fileAt(request.url));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  const profile = fs.mkdtempSync(path.join(os.tmpdir(), 'promisify-browser-'));
  const url = `http://127.0.0.1:${server.address().port}${page}`;
  const child = spawn(binary, [...launchers[browser](profile), url], {
    stdio: 'ignore',
    detached: true,
    env: { ...process.env, HOME: profile },
  });
  const exited = once(child, 'exit');
  try {
    const [report] = await once(server, 'report', { signal: AbortSignal.timeout(120_000) });
    return report;
  } finally {
    process.kill(-child.pid, 'SIGKILL');
    await exited;
    server.close();
    server.closeAllConnections();
    fs.rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
  }
}
