// Prints what the table says of each irregular function, what this Node does with it, and what the
// package then gives. Its argument lists the functions' paths. It runs from Node 7 on.
'use strict';

const net = require('net');
const readline = require('readline');
const { PassThrough } = require('stream');
const { promisify: hostOwn } = require('util');

function functionAt(path) {
  const [name, ...keys] = path.split('.');
  try {
    return keys.reduce((holder, key) => holder[key], require(name));
  } catch (error) {
    if (error.code !== 'MODULE_NOT_FOUND') {
      throw error;
    }
    return undefined;
  }
}

/** How a call ends. It has hung if the process runs out of work first. */
function outcomeOf(start) {
  return new Promise((resolve) => {
    function end(outcome) {
      process.removeAllListeners('beforeExit').removeAllListeners('uncaughtException');
      setImmediate(resolve, outcome);
    }
    process.on('beforeExit', () => end('hangs'));
    process.on('uncaughtException', (error) => end(`uncaught ${error.code}`));
    new Promise((follow) => follow(start())).then(
      (value) => end(`resolves ${value}`),
      (error) => end(`rejects ${error.code || error}`)
    );
  });
}

/** Connects to a port of this machine that was just closed. */
async function refused(connect) {
  const server = net.createServer();
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const url = `http://127.0.0.1:${server.address().port}`;
  await new Promise((resolve) => server.close(resolve));
  return outcomeOf(() => connect(url));
}

/** Its form is replaced wherever the host's promisify is, and no other host may lack `.child`. */
function execFallsShort(form) {
  const hasPrivateKey = hostOwn.custom !== Symbol.for('nodejs.util.promisify.custom');
  return hasPrivateKey || !form('true').child;
}

/** Node 14 has no `AbortController`. */
function signalWith(aborted) {
  const listeners = new Set();
  return {
    aborted,
    listeners,
    addEventListener: (type, listener) => listeners.add(listener),
    removeEventListener: (type, listener) => listeners.delete(listener),
  };
}

/** It falls short if a listener stays on the signal of a question that was answered. */
async function questionFallsShort(form) {
  const signal = signalWith(false);
  const outcome = await ask(() => form, { signal });
  return outcome !== 'resolves answer' || signal.listeners.size > 0;
}

const timerFallsShort = (before) => async (form) =>
  (await outcomeOf(() => form(...before, { signal: signalWith(true) }))) !== 'rejects ABORT_ERR';

/** Whether the host's own form falls short of current Node's. */
const fallsShort = {
  'child_process.exec': execFallsShort,
  'child_process.execFile': execFallsShort,
  'fs.exists': async (form) => (await outcomeOf(() => form(5.5))) !== 'resolves false',
  'http2.connect': async (form) => (await refused(form)) !== 'rejects ECONNREFUSED',
  'readline.Interface.prototype.question': questionFallsShort,
  'timers.setImmediate': timerFallsShort(['v']),
  'timers.setTimeout': timerFallsShort([1, 'v']),
};

async function hostDoes(path, fn) {
  if (Object.getOwnPropertySymbols(fn).length === 0) {
    return 'untagged';
  }
  const isOutdated = path in fallsShort && (await fallsShort[path](hostOwn(fn)));
  return isOutdated ? 'outdated' : 'current';
}

function tableSays(fn) {
  const row = require('./helpers/forms/table').table.find(({ find }) => find() === fn);
  if (!row) {
    return 'current';
  }
  // A timer's row also serves its stand-ins, on every Node.
  const isTimer = fn === setTimeout || fn === setImmediate;
  if (isTimer && hostOwn) {
    return row.outdatedPhrases ? 'outdated' : 'current';
  }
  return row.untagged ? 'untagged' : 'outdated';
}

function ask(promisify, ...options) {
  const input = new PassThrough();
  const reader = readline.createInterface({ input, output: new PassThrough() });
  return outcomeOf(() => {
    const answer = promisify(reader.question).call(reader, 'query', ...options);
    input.end('answer\n');
    return answer;
  });
}

async function main() {
  const promisify = require('util.promisify/implementation');
  const report = { table: {}, host: {}, formsInUse: {}, results: {} };

  for (const path of JSON.parse(process.argv[2]).filter(functionAt)) {
    const fn = functionAt(path);
    report.table[path] = tableSays(fn);
    report.host[path] = await hostDoes(path, fn);
    const hostsForm = hostOwn && fn[hostOwn.custom];
    if (hostsForm) {
      report.formsInUse[path] = promisify(fn) === hostsForm ? "the host's" : 'ours';
    }
  }

  const connect = functionAt('http2.connect');
  report.results.connect = connect && (await refused(promisify(connect)));
  report.results.question = await ask(promisify);
  readline.Interface.prototype.question = (query, done) => done(null, 'x');
  report.results.stubOfQuestion = await ask(promisify);
  return report;
}

main().then(
  (report) => console.log(JSON.stringify(report)),
  (error) => {
    console.error(error);
    process.exit(1);
  }
);
