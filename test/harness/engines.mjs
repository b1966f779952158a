// Runs the portable suites, as one browser bundle, in Chromium and in Hermes.
import { spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { missing } from './binaries.mjs';
import { readTap } from './tap.mjs';
import { tools } from './tools.mjs';

function bundle(folder, program) {
  const outfile = path.join(folder, 'bundles', program);
  tools()('esbuild').buildSync({
    entryPoints: [path.join(folder, 'test/programs', program)],
    outfile,
    bundle: true,
    target: 'es5',
    alias: { tape: path.join(folder, 'test/support/small-tape.js') },
  });
  return outfile;
}

/** The bundle prints its coverage counters as a line of its output. */
function readOutput(output, problem, coverageFolder) {
  if (coverageFolder) {
    fs.writeFileSync(path.join(coverageFolder, `${randomUUID()}.json`), /^coverage (.*)/m.exec(output)?.[1] ?? '{}');
  }
  return readTap(output, problem);
}

export function runInHermes(binary, folder, coverageFolder) {
  const run = (program) => spawnSync(binary, ['-w', bundle(folder, program)], { encoding: 'utf8', timeout: 120_000, maxBuffer: 2 ** 26 });
  const suite = run('bundle.js');
  const { stdout, stderr } = run('bundle-throws.js');
  const isUncaught = stdout === 'called\n' && stderr.startsWith('Uncaught Error: from the callback');
  return [
    readOutput(suite.stdout, suite.status ? suite.stderr : undefined, coverageFolder),
    { passed: Number(isUncaught), failures: isUncaught ? [] : [`a callback's throw was not uncaught: ${stdout}${stderr}`], skips: [] },
  ];
}

export async function runInChromium(folder, coverageFolder) {
  const executablePath = process.env.PATH.split(path.delimiter)
    .flatMap((directory) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => path.join(directory, name)))
    .find(fs.existsSync);
  if (!executablePath) {
    return [{ passed: 0, failures: [], skips: [missing('chromium (on PATH)')] }];
  }

  const files = {
    '/page': '<script src="classes.js"></script><script src="bundle.js"></script>',
    '/worker': '<script src="start-worker.js"></script>',
    '/start-worker.js': "new Worker('worker.js');",
    '/worker.js': "importScripts('classes.js', 'bundle.js');",
    '/classes.js': fs.readFileSync(path.join(folder, 'test/support/classes.cjs')),
    '/bundle.js': fs.readFileSync(bundle(folder, 'bundle.js')),
  };
  const server = http.createServer((request, response) => {
    response.setHeader('Content-Security-Policy', "default-src 'self'");
    response.setHeader('Content-Type', request.url.endsWith('.js') ? 'text/javascript' : 'text/html');
    response.end(files[request.url]);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  const browser = await tools()('playwright-core').chromium.launch({ executablePath, args: ['--disable-quic'] });
  try {
    const results = [];
    for (const place of ['page', 'worker']) {
      const page = await browser.newPage();
      const lines = [];
      page.on('console', (message) => lines.push(message.text()));
      const [problem] = await Promise.all([
        page.waitForEvent('console', { predicate: (message) => /^1\.\./.test(message.text()), timeout: 120_000 })
          .then(() => undefined, (error) => `in the ${place}: ${error.message}`),
        page.goto(`http://127.0.0.1:${server.address().port}/${place}`),
      ]);
      results.push(readOutput(lines.join('\n'), problem, coverageFolder));
    }
    return results;
  } finally {
    await browser.close();
    server.close();
  }
}
