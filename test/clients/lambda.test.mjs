// The Lambda recipes under AWS's own runtime clients, against a mock of the runtime API on loopback.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { root, write } from '../../scripts/files.mjs';
import { binaryOf, missing, nodeNamed, testOn } from '../harness/binaries.mjs';
import { run } from '../harness/consumer.mjs';
import { blocksOf } from '../harness/examples.mjs';
import { installEnv } from '../harness/install.mjs';
import { toolFile } from '../harness/tools.mjs';

// Inside the checkout, where the package can be required by its own name.
const folder = path.join(root, '.cache/lambda');
const [steps, converted] = blocksOf('docs/recipes.md').filter(({ heading }) =>
  /Lambda/.test(heading),
);
write(path.join(folder, 'steps.js'), steps.code);
write(path.join(folder, 'converted.js'), converted.code);
// The timer stands for work in the background, and outlasts the test.
write(path.join(folder, 'busy.js'), `${converted.code}setTimeout(() => {}, 1e6);`);
write(path.join(folder, 'wrapper.js'), `${converted.code}exports.handler = run;`);

/** Each client, with the Node of its runtime, its program and its compiled part. */
const clients = {
  3: { node: 22, program: 'bin/index.mjs', addOn: 'dist/rapid-client.node' },
  4: { node: 24, program: 'index.mjs', addOn: 'rapid-client.node' },
};

/** Runs the client's own install scripts, with the headers of this Node. */
function build(major) {
  const cwd = toolFile('clients', `aws-lambda-ric-${major}`);
  if (!fs.existsSync(path.join(cwd, clients[major].addOn))) {
    const nodedir = path.resolve(fs.realpathSync(process.execPath), '../..');
    run('sh', ['-ec', 'npm run preinstall; npm run postinstall'], {
      cwd,
      env: { ...installEnv, npm_config_nodedir: nodedir, CFLAGS: '-O0' },
      maxBuffer: 2 ** 26,
      timeout: 900_000,
    });
  }
  return path.join(cwd, clients[major].program);
}

/** Gives the client one event, and resolves the path and the body of its first report. */
async function invoke(node, program, handler, event) {
  const server = http.createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const client = spawn(node, [program, handler], {
    cwd: folder,
    stdio: 'ignore',
    env: {
      AWS_LAMBDA_RUNTIME_API: `127.0.0.1:${server.address().port}`,
      AWS_LAMBDA_FUNCTION_NAME: 'recipe',
      AWS_LAMBDA_FUNCTION_VERSION: '1',
      AWS_LAMBDA_FUNCTION_MEMORY_SIZE: '128',
      AWS_LAMBDA_LOG_GROUP_NAME: 'group',
      AWS_LAMBDA_LOG_STREAM_NAME: 'stream',
      LAMBDA_TASK_ROOT: folder,
      _HANDLER: handler,
    },
  });
  const signal = AbortSignal.timeout(20_000);
  try {
    const [first, response] = await once(server, 'request', { signal });
    let request = first;
    if (first.url.endsWith('/invocation/next')) {
      response.writeHead(200, {
        'Content-Type': 'application/json',
        'Lambda-Runtime-Aws-Request-Id': 'id',
        'Lambda-Runtime-Deadline-Ms': Date.now() + 20_000,
        'Lambda-Runtime-Invoked-Function-Arn': 'arn',
      });
      response.end(JSON.stringify(event));
      [request] = await once(server, 'request', { signal });
    }
    return [request.url.replace('/2018-06-01/runtime/', ''), JSON.parse(await text(request))];
  } finally {
    client.kill('SIGKILL');
    server.close().closeAllConnections();
  }
}

const greeting = { body: '{"name":"you"}' };
const responding = (statusCode, body) => ['invocation/id/response', { statusCode, body }];

for (const [major, { node }] of Object.entries(clients)) {
  testOn(nodeNamed(node), `the Lambda recipes run under client ${major}`, async (binary, t) => {
    const lacking = ['cmake', 'autoreconf', 'libtoolize'].find((name) => !binaryOf(name));
    if (lacking) {
      return t.skip(missing(lacking));
    }
    const program = build(major);
    const outcome = (handler, event = greeting) => invoke(binary, program, handler, event);

    for (const handler of ['steps.handler', 'steps.dual', 'converted.handler', 'busy.handler']) {
      assert.deepEqual(await outcome(handler), responding(200, 'hello you'), handler);
    }
    for (const handler of ['steps.handler', 'steps.dual']) {
      assert.deepEqual(await outcome(handler, { body: '{' }), responding(400, 'SyntaxError'));
    }
    const [place, { errorType }] = await outcome('converted.handler', { body: '{' });
    assert.deepEqual([place, errorType], ['invocation/id/error', 'SyntaxError']);

    if (major === '4') {
      const [refusal, { errorMessage }] = await outcome('wrapper.handler');
      assert.equal(refusal, 'init/error');
      assert.match(errorMessage, /callback-based/);
    }
  });
}
