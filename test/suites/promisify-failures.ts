// The ways in which each irregular function can fail, and whether that throws or rejects.
// programs/reference.ts proves the outcomes on Node 26. The core suite has a refused http2.connect.
import { bytes, readerWith } from '../support/core-inputs';
import { outcomeOf } from '../support/outcome';
import { isDeno, isNode, lacks, nodeAtLeast } from '../support/runtime';
import { attach, reasonOf, testsOf } from '../support/tools';

const childProcess = require('child_process');
const dns = require('dns');
const fs = require('fs');
const readline = require('readline');

const before = (version) => isNode && !nodeAtLeast(version);
const between = (first, next) => nodeAtLeast(first) && before(next);

// An exception is a host that has another `outcome` of its own. One with none cannot be run.
const exitsInstead = {
  applies: before('0.10'),
  outcome: 'rejects exit code 127',
  reason: 'Node 0.8 tells of a program that cannot start only by exit code 127',
};
const callsBack = (outcome) => ({
  applies: between('0.10', '0.12') || isDeno,
  outcome,
  reason: 'Node 0.10 and Deno hand every failure to start to the callback',
});
const unchecked = (version, outcome) => ({
  applies: before(version),
  outcome,
  reason: 'this Node does not check it',
});
const unnamedCode = {
  applies: between('0.10', '0.12'),
  outcome: 'rejects Unknown system errno 7',
  reason: 'Node 0.10 calls back, and has no name for this code',
};
const otherError = (version, outcome) => ({
  applies: before(version),
  outcome,
  reason: 'this Node has another error for it',
});

const notAProgram = __filename;
const missing = `${__filename}.missing`;
const underAFile = `${__filename}/program`;
const letters = (count) => new Array(count + 1).join('a');
const tooLong = letters(300000);

/** Makes the call with a descriptor that is open for `flags` alone. */
const withFile = (flags, call) => (run) => {
  const fd = fs.openSync('/dev/null', flags);
  const close = () => fs.closeSync(fd);
  const promise = call(run, fd);
  promise.then(close, close);
  return promise;
};

function fail() {
  throw attach(new Error('failed'), 'code', 'FAILED');
}

// Outcomes that several failures share, each with its exceptions.
const rejectsForRange = [
  'rejects ERR_OUT_OF_RANGE',
  otherError('0.12', 'rejects Error'),
  otherError(10, 'rejects RangeError'),
];
const rejectsForValue = [
  'rejects ERR_INVALID_ARG_VALUE',
  otherError('0.12', 'rejects Error'),
  otherError(9, 'rejects TypeError'),
  otherError(15, 'rejects ERR_INVALID_OPT_VALUE'),
];

const aborted = { aborted: true, addEventListener() {}, removeEventListener() {} };
const timerFailures = (withOptions) => [
  ['options of the wrong type', (run) => withOptions(run, 5), 'rejects ERR_INVALID_ARG_TYPE'],
  [
    'a signal of the wrong type',
    (run) => withOptions(run, { signal: 5 }),
    'rejects ERR_INVALID_ARG_TYPE',
  ],
  ['an aborted signal', (run) => withOptions(run, { signal: aborted }), 'rejects ABORT_ERR'],
];

/** Each function, and for each failure its title, the call, its outcome and any exceptions. */
const failures = {
  execFile: [
    childProcess.execFile,
    ['a file with no run bit', (run) => run(notAProgram), 'rejects EACCES', exitsInstead],
    ['a folder', (run) => run(__dirname), 'rejects EACCES', exitsInstead],
    ['a missing file', (run) => run(missing), 'rejects ENOENT', exitsInstead],
    ['an exit code', (run) => run('false'), 'rejects exit code 1'],
    [
      'a path through a file',
      (run) => run(underAFile),
      'throws ENOTDIR',
      exitsInstead,
      callsBack('rejects ENOTDIR'),
    ],
    [
      'too long a name',
      (run) => run(`/${letters(300)}`),
      'throws ENAMETOOLONG',
      exitsInstead,
      callsBack('rejects ENAMETOOLONG'),
    ],
    [
      'too long an argument',
      (run) => run('true', [tooLong]),
      'throws E2BIG',
      exitsInstead,
      unnamedCode,
      callsBack('rejects E2BIG'),
    ],
    [
      'a name of the wrong type',
      (run) => run(5),
      'throws ERR_INVALID_ARG_TYPE',
      otherError(10, 'throws TypeError'),
    ],
    [
      'arguments that are no list',
      (run) => run('true', 'a'),
      'throws ERR_INVALID_ARG_TYPE',
      unchecked('0.10', 'resolves'),
      otherError(10, 'throws TypeError'),
      otherError(18, 'throws ERR_INVALID_ARG_VALUE'),
    ],
    [
      'a null byte',
      (run) => run('true', ['a\0']),
      'throws ERR_INVALID_ARG_VALUE',
      unchecked('18.13', 'resolves'),
    ],
    [
      "a file with no run bit, under encoding: 'buffer'",
      (run) => run(notAProgram, [], { encoding: 'buffer' }),
      'rejects EACCES',
      {
        applies: before('0.12'),
        reason: 'Node 0.8 and 0.10 have no such encoding, and leave an uncaught error',
      },
    ],
  ],
  exec: [
    childProcess.exec,
    ['an exit code', (run) => run('exit 3'), 'rejects exit code 3'],
    ['a signal', (run) => run('kill -9 $$'), 'rejects SIGKILL'],
    ['a timeout', (run) => run('exec sleep 30', { timeout: 1 }), 'rejects SIGTERM'],
    [
      'too much output',
      (run) => run('echo abc; exec sleep 30', { maxBuffer: 1 }),
      'rejects ERR_CHILD_PROCESS_STDIO_MAXBUFFER',
      otherError(10, 'rejects Error'),
    ],
    ['a missing cwd', (run) => run('true', { cwd: missing }), 'rejects ENOENT', exitsInstead],
    [
      'a shell with no run bit',
      (run) => run('true', { shell: notAProgram }),
      'rejects EACCES',
      { applies: before('0.12'), outcome: 'resolves', reason: 'this Node has no such option' },
    ],
    [
      'a cwd that is a file',
      (run) => run('true', { cwd: notAProgram }),
      'throws ENOTDIR',
      exitsInstead,
      callsBack(isDeno ? 'rejects ENOENT' : 'rejects ENOTDIR'),
    ],
    [
      'too long a command',
      (run) => run(tooLong),
      'throws E2BIG',
      exitsInstead,
      unnamedCode,
      callsBack('rejects E2BIG'),
    ],
    [
      'a command of the wrong type',
      (run) => run(5),
      'throws ERR_INVALID_ARG_TYPE',
      unchecked(8, 'rejects exit code 127'),
      otherError(10, 'throws TypeError'),
    ],
    [
      'a bad timeout',
      (run) => run('true', { timeout: -1 }),
      'throws ERR_OUT_OF_RANGE',
      unchecked(8, 'resolves'),
      otherError(10, 'throws TypeError'),
    ],
    [
      'a bad uid',
      (run) => run('true', { uid: 'a' }),
      'throws ERR_INVALID_ARG_TYPE',
      unchecked('0.12', 'resolves'),
      otherError(10, 'throws TypeError'),
    ],
  ],
  'fs.exists': [
    fs.exists,
    ['a path through a file', (run) => run(underAFile), 'resolves'],
    ['a null byte', (run) => run('a\0'), 'resolves'],
    ['no path', (run) => run(), 'resolves'],
  ],
  'fs.read': [
    fs.read,
    [
      'a file for writing',
      withFile('w', (run, fd) => run(fd, bytes('..'), 0, 2, 0)),
      'rejects EBADF',
    ],
    [
      'too short a buffer',
      withFile('r', (run, fd) => run(fd, bytes('..'), 0, 9, 0)),
      ...rejectsForRange,
    ],
    [
      'a descriptor of the wrong type',
      (run) => run('a', bytes('..'), 0, 2, 0),
      'rejects ERR_INVALID_ARG_TYPE',
      otherError(10, 'rejects TypeError'),
    ],
  ],
  'fs.write': [
    fs.write,
    [
      'a file for reading',
      withFile('r', (run, fd) => run(fd, bytes('..'), 0, 2, 0)),
      'rejects EBADF',
    ],
    [
      'too short a buffer',
      withFile('w', (run, fd) => run(fd, bytes('..'), 0, 9, 0)),
      ...rejectsForRange,
    ],
    [
      'a descriptor of the wrong type',
      (run) => run('a', bytes('..'), 0, 2, 0),
      'rejects ERR_INVALID_ARG_TYPE',
      { applies: between('0.12', 4), reason: 'Node 0.12 aborts the process' },
      otherError(10, 'rejects TypeError'),
    ],
  ],
  'fs.readv': [
    fs.readv,
    ['a file for writing', withFile('w', (run, fd) => run(fd, [bytes('..')], 0)), 'rejects EBADF'],
    [
      'buffers that are no list',
      withFile('r', (run, fd) => run(fd, 5, 0)),
      'rejects ERR_INVALID_ARG_TYPE',
    ],
  ],
  'fs.writev': [
    fs.writev,
    ['a file for reading', withFile('r', (run, fd) => run(fd, [bytes('..')], 0)), 'rejects EBADF'],
    [
      'buffers that are no list',
      withFile('w', (run, fd) => run(fd, 5, 0)),
      'rejects ERR_INVALID_ARG_TYPE',
    ],
  ],
  'dns.lookup': [
    dns.lookup,
    ['a bad family', (run) => run('127.0.0.1', 5), ...rejectsForValue],
    // No query can be made of such a name, so none is sent.
    [
      'too long a name',
      (run) => run(letters(300)),
      'rejects EINVAL',
      {
        applies: before(16) || isDeno,
        outcome: 'rejects ENOTFOUND',
        reason: 'Node 14 and older and Deno have another code for it',
      },
    ],
  ],
  'dns.lookupService': [
    dns.lookupService,
    ['a bad address', (run) => run('a', 22), ...rejectsForValue],
    ['no arguments', (run) => run(), 'rejects ERR_MISSING_ARGS', otherError(9, 'rejects Error')],
  ],
  question: [
    readline.Interface.prototype.question,
    ['a detached call', (run) => run('?'), 'rejects TypeError'],
    ['an output that throws', (run) => run.call(readerWith(fail), '?'), 'rejects FAILED'],
    [
      'a closed interface',
      (run) => {
        const closed = readerWith(() => {});
        closed.close();
        return run.call(closed, '?');
      },
      'rejects ERR_USE_AFTER_CLOSE',
    ],
  ],
  'http2.connect': [
    nodeAtLeast('8.8') && require('http2').connect,
    [
      'a bad URL',
      (run) => run('no URL'),
      'rejects ERR_INVALID_URL',
      { applies: isDeno, outcome: 'rejects TypeError', reason: 'Deno has no code for it' },
    ],
    [
      'another protocol',
      (run) => run('ftp://127.0.0.1:1'),
      'rejects ERR_HTTP2_UNSUPPORTED_PROTOCOL',
    ],
    ['an authority of the wrong type', (run) => run(5), 'rejects ERR_INVALID_ARG_TYPE'],
  ],
  setTimeout: [
    setTimeout,
    ...timerFailures((run, options) => run(1, 'v', options)),
    [
      'a delay that cannot be made a number',
      (run) => run({ valueOf: fail }),
      'rejects ERR_INVALID_ARG_TYPE',
      {
        applies: before(20) || between(21, 22),
        outcome: 'rejects FAILED',
        reason: 'this Node takes a delay of any type',
      },
    ],
  ],
  setImmediate: [
    !lacks.setImmediate && setImmediate,
    ...timerFailures((run, options) => run('v', options)),
  ],
};

/** Resolves what support/no-descriptors.ts prints. It has a process of its own, with a low limit. */
function withNoDescriptors(source, name) {
  const runtime = [process.execPath].concat(isDeno ? ['run', '--allow-all'] : []);
  const script = [require.resolve('../support/no-descriptors'), source, name];
  const args = ['-c', 'ulimit -n 256 && exec "$@"', 'sh', ...runtime, ...script];
  return new Promise((resolve, reject) => {
    childProcess.execFile('/bin/sh', args, (error, stdout) =>
      error ? reject(error) : resolve(stdout),
    );
  });
}

const losesPipes = {
  applies: between('0.12', 4),
  outcome: 'throws TypeError, uncaught EMFILE',
  reason: 'Node 0.12 uses the pipes that it could not make',
};

/** `source` is the module that has the subject's promisify, as test/support/ would require it. */
export function failureSuite({ name, promisify }, source) {
  const test = testsOf(name);

  function check(title, absence, observe, usual, exceptions) {
    const [exception] = exceptions.filter(({ applies }) => applies);
    const { outcome, reason } = exception || { outcome: usual, reason: 'as on Node 26' };
    test(`${title}: ${outcome || usual}`, { skip: absence || (!outcome && reason) }, async (t) => {
      t.equal(await observe(), outcome, reason);
    });
  }

  Object.keys(failures).forEach((label) => {
    const [fn, ...rows] = failures[label];
    const absence = !fn && 'this Node does not have it';
    rows.forEach(([title, call, usual, ...exceptions]) => {
      const observe = () => outcomeOf(() => call(promisify(fn)));
      check(`${label} with ${title}`, absence, observe, usual, exceptions);
    });
  });

  ['exec', 'execFile'].forEach((method) => {
    const observe = () => withNoDescriptors(source, method);
    check(`${method} with no descriptor left`, false, observe, 'rejects EMFILE', [losesPipes]);
  });

  test(
    'a program that cannot start has empty outputs on its error',
    { skip: exitsInstead.applies && exitsInstead.reason },
    async (t) => {
      for (const file of [notAProgram, missing]) {
        const { stdout, stderr } = await reasonOf(promisify(childProcess.execFile)(file));
        t.deepEqual([stdout, stderr], ['', '']);
      }
    },
  );
}
