// The call path of every promise-returning wrapper. Building an array takes as long as all the rest
// of a call, so up to eight arguments travel as plain variables.
import type { Callable } from '../../types/functions';
import { warnIfPromise } from '../host/at-load';
import { apply, call } from '../language/built-ins';
import type { CallbackMaker } from './callbacks';

/**
 * Calls with `count` arguments and then the callback. It is apart from the `try`, which Node 6 does
 * not optimise.
 */
function invoke(
  original: Callable,
  receiver: unknown,
  callback: unknown,
  count: number,
  all: unknown[] | undefined,
  a: unknown,
  b: unknown,
  c: unknown,
  d: unknown,
  e: unknown,
  f: unknown,
  g: unknown,
  h: unknown,
): unknown {
  switch (count) {
    case 0:
      return call(original, receiver, callback);
    case 1:
      return call(original, receiver, a, callback);
    case 2:
      return call(original, receiver, a, b, callback);
    case 3:
      return call(original, receiver, a, b, c, callback);
    case 4:
      return call(original, receiver, a, b, c, d, callback);
    case 5:
      return call(original, receiver, a, b, c, d, e, callback);
    case 6:
      return call(original, receiver, a, b, c, d, e, f, callback);
    case 7:
      return call(original, receiver, a, b, c, d, e, f, g, callback);
    case 8:
      return call(original, receiver, a, b, c, d, e, f, g, h, callback);
    default:
      all![count] = callback;
      return apply(original, receiver, all!);
  }
}

/**
 * Returns a function that calls `original` at once with its own `this` and arguments, then a
 * callback.
 */
export function wrap(
  original: Callable,
  makeCallback: CallbackMaker,
  PromiseType: PromiseConstructor,
): Callable {
  return function fn(
    this: unknown,
    a: unknown,
    b: unknown,
    c: unknown,
    d: unknown,
    e: unknown,
    f: unknown,
    g: unknown,
    h: unknown,
  ) {
    const count = arguments.length;
    let all: unknown[] | undefined;
    if (count > 8) {
      // Here, because passing `arguments` to a helper would slow the short calls too.
      all = [];
      for (let index = 0; index < count; index++) {
        all[index] = arguments[index];
      }
    }

    return new PromiseType((resolve, reject) => {
      // Promises/A+ does not oblige a constructor to catch.
      try {
        const callback = makeCallback(resolve, reject);
        const returned = invoke(original, this, callback, count, all, a, b, c, d, e, f, g, h);
        if (warnIfPromise && returned !== undefined) {
          warnIfPromise(returned);
        }
      } catch (error) {
        reject(error);
      }
    });
  };
}
