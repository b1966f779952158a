// node scene.cjs NEIGHBOURS_FOLDER STEP...
// Takes the steps in order, then prints what each entry point makes of each function that the host
// tags. With no steps it prints that for the undisturbed host. It must parse on Node 8.
'use strict';

const util = require('util');

const [neighbours, ...steps] = process.argv.slice(2);
const neighbour = (name) => require(`${neighbours}/node_modules/${name}`);
const real = { setTimeout, setImmediate: global.setImmediate, nextTick: process.nextTick };
const wrapped = (original) =>
  function (...args) {
    return original.apply(this, args);
  };
const forget = () => Object.keys(require.cache).forEach((file) => delete require.cache[file]);

function replace(holder, name, value) {
  const saved = holder[name];
  holder[name] = value;
  return () => {
    holder[name] = saved;
  };
}

let entries = { host: util.promisify };

/** A step that returns a function is a fake, which is removed before the results are taken. */
const actions = {
  load() {
    forget();
    require('util.promisify/auto');
    const index = require('util.promisify');
    const adapters = require('util.promisify/adapters');
    entries = {
      index,
      implementation: index.implementation,
      polyfill: (fn) => index.getPolyfill()(fn),
      // A later step may have put another promisify on `util`.
      installed: (fn) => index.shim() && util.promisify(fn),
      promisifyWith: (fn) => adapters.promisifyWith(fn),
      fromCallback: adapters.fromCallback,
      promisifyAll: (fn) => adapters.promisifyAll(fn, { include: [], excludeMain: false }),
      guardedByProxy: (fn) =>
        index.implementation(
          new Proxy(fn, {
            has() {
              throw new Error('asked');
            },
          })
        ),
      browserBuild: require('./node_modules/util.promisify/dist/browser/index.js'),
    };
  },
  earlierCopy() {
    require('util.promisify/auto');
  },
  coreModules() {
    ['child_process', 'crypto', 'dns', 'http2', 'readline'].forEach((name) => require(name));
  },
  incumbent() {
    neighbour('util.promisify/auto.js');
  },
  incumbentAssigned() {
    util.promisify = neighbour('util.promisify/implementation.js');
  },
  npmUtilAssigned() {
    util.promisify = neighbour('util/util.js').promisify;
  },
  handWrittenAssigned() {
    util.promisify =
      (fn) =>
      (...args) =>
        new Promise((resolve, reject) =>
          fn(...args, (error, value) => (error ? reject(error) : resolve(value)))
        );
  },
  gracefulFs() {
    neighbour('graceful-fs').gracefulify(require('fs'));
  },
  globalTimers() {
    Object.assign(global, {
      setTimeout: wrapped(setTimeout),
      setImmediate: wrapped(global.setImmediate),
    });
  },
  timersModule() {
    require('timers').setTimeout = wrapped(require('timers').setTimeout);
  },
  fakeNextTick: () => replace(process, 'nextTick', (task, ...args) => real.nextTick(task, ...args)),
  stubbedPromisify() {
    const stub = neighbour('sinon-9').stub(util, 'promisify');
    // A later step may have put another promisify there for good.
    return () => util.promisify === stub && stub.restore();
  },
  stubbedCore() {
    const tagged = () =>
      Object.defineProperty(() => {}, util.promisify.custom, {
        value: () => Promise.resolve('stub'),
      });
    const removers = [
      replace(require('child_process'), 'exec', tagged()),
      replace(require('http2'), 'connect', tagged()),
    ];
    return () => removers.forEach((remove) => remove());
  },
  passingTimers() {
    for (let count = 0; count < 50; count++) {
      const remove = replace(global, 'setTimeout', wrapped(real.setTimeout));
      (entries.implementation || Object)(() => {});
      remove();
    }
  },
  mockTimers() {
    const { timers } = require('node:test').mock;
    timers.enable();
    return () => timers.reset();
  },
};

const fakes = steps.map((step) => actions[step]()).filter(Boolean);
fakes.reverse().forEach((remove) => remove());

const childProcess = require('child_process');
const fs = require('fs');
const stream = require('stream');

const zero = fs.openSync('/dev/zero', 'r+');
const two = () => Buffer.alloc(2);
const pem = (type) => ({ type, format: 'pem' });

async function ask(question) {
  const input = new stream.PassThrough();
  const reader = require('readline').createInterface({ input, output: new stream.PassThrough() });
  const answer = question.call(reader, '?');
  input.write('answer\n');
  return answer;
}

async function dial(connect) {
  const server = require('net').createServer();
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return typeof (await connect(`http://127.0.0.1:${server.address().port}`)).request;
}

const withChild = async (promise) =>
  Object.assign({ child: !!promise.child || undefined }, await promise);
const ended = () => new stream.PassThrough().end() || undefined;

/** Each function, and a use of its promise form. */
const uses = {
  exec: [childProcess.exec, (exec) => withChild(exec('echo a'))],
  execFile: [childProcess.execFile, (execFile) => withChild(execFile('/bin/echo', ['a']))],
  generateKeyPair: [
    require('crypto').generateKeyPair,
    async (generate) =>
      Object.keys(
        await generate('ec', {
          namedCurve: 'P-256',
          publicKeyEncoding: pem('spki'),
          privateKeyEncoding: pem('pkcs8'),
        })
      ),
  ],
  lookup: [require('dns').lookup, (lookup) => lookup('127.0.0.1')],
  lookupService: [require('dns').lookupService, (lookupService) => lookupService('127.0.0.1', 22)],
  exists: [fs.exists, (exists) => exists(__filename)],
  read: [fs.read, (read) => read(zero, two(), 0, 2, null)],
  readv: [fs.readv, (readv) => readv(zero, [two()], null)],
  write: [fs.write, (write) => write(zero, two(), 0, 2, null)],
  writev: [fs.writev, (writev) => writev(zero, [two()], null)],
  connect: [require('http2').connect, dial],
  question: [require('readline').Interface.prototype.question, ask],
  finished: [stream.finished, (finished) => finished(ended().resume(), {})],
  pipeline: [
    stream.pipeline,
    (pipeline) => pipeline(ended(), new stream.PassThrough().resume(), { end: true }),
  ],
  setTimeout: [real.setTimeout, (sleep) => sleep(1, 'v')],
  setImmediate: [real.setImmediate, (next) => next('v')],
};

const isTagged = (fn) =>
  !!fn && Object.getOwnPropertySymbols(fn).some((key) => /promisify/i.test(key.toString()));

async function observe() {
  const names = steps.length
    ? JSON.parse(process.env.TAGGED)
    : Object.keys(uses).filter((name) => isTagged(uses[name][0]));
  const results = {};
  for (const entry of Object.keys(entries)) {
    results[entry] = {};
    for (const name of names) {
      const [fn, use] = uses[name];
      results[entry][name] = await Promise.resolve()
        .then(() => use(entries[entry](fn)))
        .then(
          (value) => ({ value }),
          (error) => ({ error: String(error) })
        );
    }
  }
  return results;
}

observe().then((results) =>
  process.stdout.write(`${JSON.stringify(results)}\n`, () => process.exit())
);
