// The call path of every promise-returning wrapper.
import type { CallbackMaker } from './callbacks';
import { warnIfPromise } from '../host/runtime';
import { apply, call } from '../language/built-ins';
import type { Callable } from '../../types/promisify';

/** Calls with `count` arguments and then the callback. It is apart from the `try`, which Node 6 does not optimise. */
function invoke(
  original: Callable, receiver: unknown, callback: unknown,
  count: number, first: unknown, second: unknown, third: unknown, all: unknown[] | undefined,
): void {
  let returned: unknown;
  if (all) {
    all[count] = callback;
    returned = apply(original, receiver, all);
  } else if (receiver === undefined) {
    // Node 6 makes a plain call faster than one through `call`.
    returned = count === 0 ? original(callback)
      : count === 1 ? original(first, callback)
      : count === 2 ? original(first, second, callback)
      : original(first, second, third, callback);
  } else {
    returned = count === 0 ? call(original, receiver, callback)
      : count === 1 ? call(original, receiver, first, callback)
      : count === 2 ? call(original, receiver, first, second, callback)
      : call(original, receiver, first, second, third, callback);
  }
  if (warnIfPromise && returned !== undefined) {
    warnIfPromise(returned);
  }
}

/** Returns a function that calls `original` at once with its own `this` and arguments, then a callback. */
export function wrap(original: Callable, makeCallback: CallbackMaker, PromiseType: PromiseConstructor): Callable {
  // Up to three arguments travel as plain variables. Only a longer call builds an array.
  return function fn(this: unknown, first: unknown, second: unknown, third: unknown) {
    const count = arguments.length;
    let all: unknown[] | undefined;
    if (count > 3) {
      // Not `new Array(count)`, which Node 6 is much slower to spread into a call.
      all = [];
      for (let index = 0; index < count; index++) {
        all[index] = arguments[index];
      }
    }

    return new PromiseType((resolve, reject) => {
      // Promises/A+ does not oblige a constructor to catch.
      try {
        invoke(original, this, makeCallback(resolve, reject), count, first, second, third, all);
      } catch (error) {
        reject(error);
      }
    });
  };
}
