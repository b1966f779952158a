import { lacks } from '../support/runtime';
import { testsOf, thrownBy } from '../support/tools';

const start = 'The "original" argument must be of type function. Received ';

export function errorSuite({ name, promisify, limits }) {
  const test = testsOf(name);

  function describes(t, cases) {
    for (const [value, received] of cases) {
      t.equal(thrownBy(() => promisify(value)).message, start + received, received);
    }
  }

  test('refuses a non-function with a coded TypeError', async (t) => {
    const error = thrownBy(() => promisify(1));
    t.ok(error instanceof TypeError);
    t.deepEqual([error.name, error.code], ['TypeError', 'ERR_INVALID_ARG_TYPE']);
    t.equal(String(error), `TypeError [ERR_INVALID_ARG_TYPE]: ${start}type number (1)`);
  });

  test(
    'shows the code in the stack, and as the only enumerable key',
    { skip: limits.messages || lacks.stackHeadings },
    async (t) => {
      const error = thrownBy(() => promisify(1));
      t.equal(error.stack.split('\n')[0], String(error));
      t.deepEqual(Object.keys(error), ['code']);
    },
  );

  test('says what it received', async (t) => {
    describes(t, [
      [undefined, 'undefined'],
      [null, 'null'],
      [0, 'type number (0)'],
      [NaN, 'type number (NaN)'],
      [true, 'type boolean (true)'],
      ['text', "type string ('text')"],
      [{}, 'an instance of Object'],
      [[], 'an instance of Array'],
      [new Error('x'), 'an instance of Error'],
    ]);
  });

  test('says what it received, for awkward values', { skip: limits.messages }, async (t) => {
    const letters = 'abcdefghijklmnopqrstuvwxyzABC';
    const nameless = Object.create(null);
    nameless.key = 1;
    const Anonymous = (() => function () {})();
    describes(t, [
      [-0, 'type number (-0)'],
      ["it's", 'type string ("it\'s")'],
      ['a\nb', "type string ('a\nb')"],
      [letters.slice(0, 28), `type string ('${letters.slice(0, 28)}')`],
      [letters, `type string ('${letters.slice(0, 25)}...')`],
      [Object.create(null), '[Object: null prototype] {}'],
      [nameless, '[Object: null prototype]'],
      [{ constructor: null }, '[Object]'],
      [new Anonymous(), '{}'],
    ]);
  });

  test('says that it received a symbol', { skip: lacks.symbols }, async (t) => {
    describes(t, [[Symbol('key'), 'type symbol (Symbol(key))']]);
  });

  test('says that it received a bigint', { skip: lacks.bigint }, async (t) => {
    describes(t, [[BigInt(1), 'type bigint (1n)']]);
  });
}
