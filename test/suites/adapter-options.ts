import { fromPromise, promisifyAll, promisifyWith } from '../../adapters';
import { answering, refuses, testsOf } from '../support/tools';

const test = testsOf('adapter options');
const TYPE = 'ERR_INVALID_ARG_TYPE';
const VALUE = 'ERR_INVALID_ARG_VALUE';

const withOptions = (options) => () => promisifyWith(answering(), options);
const allOptions = (options) => () => promisifyAll({}, options);

test('a wrong subject or options argument is refused', async (t) => {
  refuses(t, () => promisifyWith({}), TYPE, 'The "fn" argument must be of type function');
  for (const target of [null, undefined, 'text']) {
    refuses(
      t,
      () => promisifyAll(target),
      TYPE,
      'The "target" argument must be of type object or function',
    );
  }
  for (const options of [null, 1, [], function named() {}]) {
    refuses(t, withOptions(options), TYPE, 'The "options" argument must be of type object');
  }
  refuses(
    t,
    withOptions(function named() {}),
    TYPE,
    'Received function named',
  );
});

test('an unknown option is refused, with the list of known ones', async (t) => {
  refuses(
    t,
    withOptions({ multiargs: true }),
    VALUE,
    '"multiargs" is unknown. The options are: style, multiArgs,',
  );
  refuses(t, withOptions({ suffix: 'Async' }), VALUE, '"suffix" is unknown');
  refuses(t, allOptions({ toString: 1 }), VALUE, '"toString" is unknown');
  refuses(t, () => fromPromise(() => {}, { position: 1 }), VALUE, 'The options are: arity');
});

test('a wrong value is refused, with what is allowed', async (t) => {
  const cases = {
    style: ["one of 'error-first', 'result-first', 'success-failure', 'sync'", [1, null], ['node']],
    multiArgs: ['a boolean or an array of distinct names', ['a', 1], [null, {}]],
    position: ['an integer from 0 to 255', ['1', null], [-1, 256, 1.5, NaN, Infinity, 4294967297]],
    arity: ['an integer from 0 to 255', ['1', true], [-1, 256, 0.5]],
    Promise: ['a promise constructor', [{}, null], [function () {}, Math.max]],
    include: ['an array of names and RegExps', ['name'], [/name/]],
    exclude: ['an array of names and RegExps', [true], [null]],
    callback: ['of type function', [{}, null], []],
    inPlace: ['a boolean', ['yes'], []],
    excludeMain: ['a boolean', [1], []],
    suffix: ['a non-empty string', [1], ['']],
  };
  Object.keys(cases).forEach((name) => {
    const [allowed, wrongTypes, wrongValues] = cases[name];
    const message = `The "options.${name}" property must be ${allowed}. Received`;
    wrongTypes.forEach((value) => refuses(t, allOptions({ [name]: value }), TYPE, message));
    wrongValues.forEach((value) => refuses(t, allOptions({ [name]: value }), VALUE, message));
  });
});

test('a bad item of a list is named, with its index', async (t) => {
  const sparse = ['a'];
  sparse.length = 2;
  const [pattern, name] = ['a name or a RegExp', 'a name that no earlier item has'];
  const cases = [
    [
      { include: ['a', 5] },
      `"options.include[1]" item must be ${pattern}. Received type number (5)`,
    ],
    [{ include: sparse }, `"options.include[1]" item must be ${pattern}. Received undefined`],
    [{ exclude: [null] }, `"options.exclude[0]" item must be ${pattern}. Received null`],
    [{ multiArgs: [1] }, `"options.multiArgs[0]" item must be ${name}. Received type number (1)`],
    [{ multiArgs: sparse }, `"options.multiArgs[1]" item must be ${name}. Received undefined`],
    [{ multiArgs: ['a', 'b', 'a'] }, `[2]" item must be ${name}. Received type string ('a')`],
  ];
  for (const [options, text] of cases) {
    refuses(t, allOptions(options), VALUE, text);
  }
});

test('options that contradict each other are refused', async (t) => {
  const code = 'ERR_INCOMPATIBLE_OPTION_PAIR';
  refuses(
    t,
    withOptions({ style: 'sync', multiArgs: true }),
    code,
    '"multiArgs" cannot be used in combination with option "style"',
  );
  refuses(
    t,
    withOptions({ style: 'sync', position: 0 }),
    code,
    '"position" cannot be used in combination with option "style"',
  );
  refuses(t, allOptions({ position: 2, arity: 1 }), code, 'at most the arity, 1, but is 2');
  refuses(t, withOptions({ position: 1, arity: 0 }), code, 'at most the arity, 0, but is 1');
  refuses(
    t,
    withOptions({ callback() {}, style: 'error-first' }),
    code,
    '"callback" cannot be used in combination with option "style"',
  );
  refuses(
    t,
    allOptions({ callback() {}, multiArgs: false }),
    code,
    '"callback" cannot be used in combination with option "multiArgs"',
  );
  refuses(
    t,
    allOptions({ inPlace: true }),
    'ERR_MISSING_OPTION',
    '"inPlace" needs option "suffix"',
  );
  refuses(t, withOptions({ inPlace: true }), VALUE, '"inPlace" is unknown');
});

test('options are read once, and only own ones count', async (t) => {
  let reads = 0;
  const options = Object.create(
    { style: 'sync' },
    { multiArgs: { enumerable: true, get: () => ++reads > 0 } },
  );
  const wrapper = promisifyWith(answering(null, 1), options);
  t.deepEqual([await wrapper(), await wrapper(), reads], [[1], [1], 1]);
});
