// The spies of test tools.
import { nodeCallback } from '../../helpers/calls/callbacks';
import { wrap } from '../../helpers/calls/wrap';
import { apply } from '../../helpers/language/built-ins';
import { mirror } from '../../helpers/language/mirror';
import { peek } from '../../helpers/language/peek';
import { range } from '../../helpers/language/range';
import type { Callable, Settle } from '../../types/functions';

const marks = [
  ['mock', 'calls'], // Jest, Vitest, Bun and node:test
  ['and', 'callThrough'], // Jasmine
  ['isSinonProxy'],
];

export function isSpy(value: unknown): value is Callable {
  return typeof value === 'function' && marks.some((path) => peek(value, path));
}

/** A spy that calls through may return a query, whose `then` would run it a second time. */
function isPromise(value: unknown): value is PromiseLike<unknown> {
  return !!peek(value, ['then']) && !!peek(value, ['constructor', 'resolve']);
}

/** A spy may have been told to call back, or to return a promise. Its first answer wins. */
export function spyForm(spy: Callable, PromiseType: PromiseConstructor): Callable {
  function run(this: unknown): void {
    const count = arguments.length - 1;
    const [resolve, reject] = arguments[count] as Settle[];
    const args = range(arguments, 0, count);
    args[count] = nodeCallback(undefined)(resolve, reject);
    const returned = apply(spy, this, args);
    if (isPromise(returned)) {
      returned.then(resolve, reject);
    }
  }
  const form = wrap(run, (resolve, reject) => [resolve, reject], PromiseType);
  return mirror(form, spy);
}
