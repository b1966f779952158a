// The forms of readline's `question` and of `fs.exists`. programs/reference.ts runs them on Node 26.
import { bytes, readerWith } from '../support/core-inputs';
import { isDeno, isNode, nodeAtLeast } from '../support/runtime';
import { withReplaced } from '../support/scenes';
import { controller, imitation } from '../support/signals';
import { reasonOf, testsOf, thrownBy } from '../support/tools';

const fs = require('fs');
const { prototype } = require('readline').Interface;

/** The form is the host's there, and some give the error for a bad signal no code. */
const mayLackCode = isDeno || (nodeAtLeast('18.13') && !nodeAtLeast(22));
const needsOutput = !nodeAtLeast('0.12') && 'this Node cannot ask without one';

/** Calls its last argument a little later, as a stub of either function does. */
const answeringLater =
  (answer) =>
  (...args) =>
    void setTimeout(() => args[args.length - 1](answer), 1);

function fail() {
  throw new Error('from the stub');
}

function conversation(promisify, terminal) {
  const printed = [];
  const reader = readerWith((text) => printed.push(text), terminal);
  const form = promisify(reader.question);
  return {
    reader,
    printed,
    ask: (query, options) => form.call(reader, query, options),
    type: (text) => reader.input.emit('data', bytes(`${text}\n`)),
  };
}

export function questionSuite({ name, promisify }) {
  const test = testsOf(name);

  test('an abort rejects the question and takes it back', async (t) => {
    const { reader, printed, ask, type } = conversation(promisify);
    const [aborter, lines] = [controller(), []];
    reader.on('line', (line) => lines.push(line.trim()));
    reader.setPrompt('usual');
    const pending = ask('first', { signal: aborter.signal });
    aborter.abort();
    const error = await reasonOf(pending);
    t.deepEqual([error.name, error.code], ['AbortError', 'ABORT_ERR']);
    type('a line');
    reader.prompt();
    const next = ask('second');
    type('answer');
    t.deepEqual([await next, lines], ['answer', ['a line']]);
    t.deepEqual(printed, ['first', '\r\n', 'usual', 'second']);
  });

  test('in a terminal, an abort drops what was typed', async (t) => {
    const { reader, ask, type } = conversation(promisify, true);
    const aborter = controller();
    const pending = ask('first', { signal: aborter.signal });
    reader.write('half');
    aborter.abort();
    await reasonOf(pending);
    const next = ask('second');
    type('answer\r');
    t.equal(await next, 'answer');
  });

  test('an abort needs no output', { skip: needsOutput }, async (t) => {
    const { reader, ask } = conversation(promisify);
    reader.output = undefined;
    const aborter = controller();
    const pending = ask('?', { signal: aborter.signal });
    aborter.abort();
    t.equal((await reasonOf(pending)).code, 'ABORT_ERR');
  });

  test('a signal that was aborted before rejects, and nothing is asked', async (t) => {
    const { reader, printed, ask } = conversation(promisify);
    const aborter = controller();
    aborter.abort();
    t.equal((await reasonOf(ask('?', { signal: aborter.signal }))).code, 'ABORT_ERR');
    reader.close();
    t.equal((await reasonOf(ask('?', { signal: aborter.signal }))).code, 'ABORT_ERR');
    t.deepEqual(printed, []);
  });

  test("an answered question's signal does not disturb the next", async (t) => {
    const { ask, type } = conversation(promisify);
    const aborter = controller();
    const first = ask('first', { signal: aborter.signal });
    type('one');
    t.equal(await first, 'one');
    const second = ask('second');
    aborter.abort();
    type('two');
    t.equal(await second, 'two');
  });

  test('options with no signal are ignored, and a bad signal rejects', async (t) => {
    const { ask, type } = conversation(promisify);
    for (const options of [null, 5, {}, { signal: null }]) {
      const pending = ask('?', options);
      type('answer');
      t.equal(await pending, 'answer');
    }
    const error = await reasonOf(ask('?', { signal: 5 }));
    t.equal(error.name, 'TypeError');
    if (!mayLackCode) {
      t.equal(error.code, 'ERR_INVALID_ARG_TYPE');
    }
  });

  test('a question on a closed interface rejects', async (t) => {
    const { reader, ask } = conversation(promisify);
    reader.close();
    t.equal(String(await reasonOf(ask('?'))), 'Error [ERR_USE_AFTER_CLOSE]: readline was closed');
  });

  test('question follows a stub that is set later', async (t) => {
    const { reader, ask } = conversation(promisify);
    t.equal(await withReplaced(prototype, 'question', answeringLater(1), () => ask('?')), 1);
    reader.question = (query, options, callback) => callback(query);
    t.equal(await ask('echo'), 'echo');
    reader.question = () => {};
    const aborter = controller();
    const pending = ask('?', { signal: aborter.signal });
    aborter.abort();
    t.equal((await reasonOf(pending)).code, 'ABORT_ERR');
  });

  const skip = !isNode && "the form is this host's own, which calls the real function";
  test('fs.exists follows a stub that is set later', { skip }, async (t) => {
    const exists = promisify(fs.exists);
    const under = (stub) => withReplaced(fs, 'exists', stub, () => exists('missing'));
    const returningPromise = (...args) => Promise.resolve(answeringLater('later')(...args));
    t.deepEqual(
      [await under(answeringLater(true)), await under(returningPromise)],
      [true, 'later'],
    );
    // Node 10.0's own form throws it.
    const failure =
      process.version === 'v10.0.0' ? thrownBy(() => under(fail)) : await reasonOf(under(fail));
    t.equal(failure.message, 'from the stub');
    const real = fs.exists;
    const spy = (path, callback) => real(path, callback);
    t.equal(await withReplaced(fs, 'exists', spy, () => exists(5.5)), false);
  });
}

/** What our own forms do beyond Node 26's. `skips` has the reasons where a form is the host's. */
export function ownFormSuite({ name, promisify }, skips) {
  const test = testsOf(name);

  test('the form of fs.exists can take its place', { skip: skips.exists }, async (t) => {
    const exists = promisify(fs.exists);
    const negated = (path, callback) => exists(path).then((found) => callback(!found));
    const under = (stub, call) => withReplaced(fs, 'exists', stub, () => call(__filename));
    const installed = (path) => fs.exists(path);
    t.deepEqual(
      await Promise.all([
        under(exists, installed),
        under((path) => exists(path), installed),
        under(negated, exists),
        under(undefined, exists),
      ]),
      [true, true, false, true],
    );
  });

  test("a stub's promise answers fs.exists, or fails it", { skip: skips.exists }, async (t) => {
    const exists = promisify(fs.exists);
    const under = (stub) => withReplaced(fs, 'exists', stub, () => exists(__filename));
    t.equal(await under(() => Promise.resolve(false)), false);
    t.equal(await reasonOf(under(() => Promise.reject('failure'))), 'failure');
    // An old Node throws for such a path, also through a spy.
    t.equal(await withReplaced(fs, 'exists', fail, () => exists(5.5)), false);
    await reasonOf(under(fail));
    t.equal(await under(answeringLater('after a throw')), 'after a throw');
  });

  test('a question that cannot start stops listening', { skip: skips.question }, async (t) => {
    const { reader, ask } = conversation(promisify);
    const { signal, listeners } = imitation();
    reader.close();
    t.equal((await reasonOf(ask('?', { signal }))).code, 'ERR_USE_AFTER_CLOSE');
    t.deepEqual(listeners, []);
  });

  // What CHANGELOG.md warns of, and its step.
  test('an override on the form of question runs twice', { skip: skips.question }, async (t) => {
    const { reader, ask, type } = conversation(promisify);
    let runs = 0;
    reader.question = (query) => ++runs && ask(query);
    const pending = reader.question('?');
    type('answer');
    t.deepEqual([await pending, runs], ['answer', 2]);
    reader.question = (query) =>
      ++runs && new Promise((resolve) => prototype.question.call(reader, query, resolve));
    const next = reader.question('?');
    type('answer');
    t.deepEqual([(await next).trim(), runs], ['answer', 3]);
  });

  test('the form of question can take its place', { skip: skips.question }, async (t) => {
    for (const isBound of [false, true]) {
      const { reader, type } = conversation(promisify);
      const form = promisify(reader.question);
      reader.question = isBound ? form.bind(reader) : form;
      const aborter = controller();
      const aborted = reader.question('first', { signal: aborter.signal });
      aborter.abort();
      const pending = reader.question('second');
      type('answer');
      t.deepEqual([(await reasonOf(aborted)).code, await pending], ['ABORT_ERR', 'answer']);
      reader.close();
      t.equal((await reasonOf(reader.question('?'))).code, 'ERR_USE_AFTER_CLOSE');
    }
  });

  test('an abort during the prompt takes it back', { skip: skips.question }, async (t) => {
    const { reader, ask, type } = conversation(promisify);
    const aborter = controller();
    const pending = withReplaced(
      reader.output,
      'write',
      () => aborter.signal.aborted || aborter.abort(),
      () => ask('first', { signal: aborter.signal }),
    );
    const next = ask('second');
    type('answer');
    t.deepEqual([(await reasonOf(pending)).code, await next], ['ABORT_ERR', 'answer']);
  });

  test("an abort takes back no other call's question", { skip: skips.question }, async (t) => {
    const { ask, type } = conversation(promisify);
    const aborter = controller();
    const first = ask('first');
    const second = ask('second', { signal: aborter.signal });
    aborter.abort();
    type('answer');
    t.deepEqual([(await reasonOf(second)).code, await first], ['ABORT_ERR', 'answer']);
  });

  test('a stub that was promisified runs after it is gone', { skip: skips.stubs }, async (t) => {
    const { reader } = conversation(promisify);
    const formOfStub = (holder, key) =>
      withReplaced(holder, key, answeringLater('stub'), () => promisify(holder[key]));
    t.deepEqual(
      [await formOfStub(fs, 'exists')('/'), await formOfStub(prototype, 'question').call(reader)],
      ['stub', 'stub'],
    );
  });
}
