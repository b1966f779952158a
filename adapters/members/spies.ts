// The spies of test tools.
import { nodeCallback } from '../../helpers/calls/callbacks';
import { wrap } from '../../helpers/calls/wrap';
import { apply } from '../../helpers/language/built-ins';
import { mirror } from '../../helpers/language/mirror';
import { peek } from '../../helpers/language/peek';
import type { Callable } from '../../types/functions';

const marks = [
  ['mock', 'calls'], // Jest, Vitest, Bun and node:test
  ['and', 'callThrough'], // Jasmine
  ['isSinonProxy'],
];

export function isSpy(value: unknown): value is Callable {
  return typeof value === 'function' && marks.some((path) => peek(value, path));
}

/** The promise form of a spy that may have been told to call back, or to return a promise. */
export function spyForm(spy: Callable, PromiseType: PromiseConstructor): Callable {
  return mirror(function (this: unknown) {
    let returned: unknown;
    function run(this: unknown): void {
      returned = apply(spy, this, arguments);
    }
    const answer = apply(wrap(run, nodeCallback(undefined), PromiseType), this, arguments);
    return peek(returned, ['then']) ? returned : answer;
  }, spy);
}
