// The call path of every promise-returning wrapper.
import type { CallbackMaker } from './callbacks';
import host = require('./host');
import * as intrinsics from './intrinsics';
import type { Callable } from './types';

// Locals, because the compiler turns each use of a named import into a property lookup.
const { apply, call, NativeArray } = intrinsics;
const { warnIfPromise } = host;

/** Returns a function that calls `original` at once with its own `this` and arguments, then a callback. */
export function wrap(original: Callable, makeCallback: CallbackMaker, PromiseType: PromiseConstructor): Callable {
  // Up to three arguments travel as plain variables. Only a longer call builds an array.
  return function fn(this: unknown, first: unknown, second: unknown, third: unknown) {
    const count = arguments.length;
    let all: unknown[] | undefined;
    if (count > 3) {
      all = new NativeArray<unknown>(count + 1);
      for (let index = 0; index < count; index++) {
        all[index] = arguments[index];
      }
    }

    return new PromiseType((resolve, reject) => {
      const callback = makeCallback(resolve, reject);
      // Promises/A+ does not oblige a constructor to catch.
      try {
        let returned: unknown;
        if (all) {
          all[count] = callback;
          returned = apply(original, this, all);
        } else if (count === 0) {
          returned = call(original, this, callback);
        } else if (count === 1) {
          returned = call(original, this, first, callback);
        } else if (count === 2) {
          returned = call(original, this, first, second, callback);
        } else {
          returned = call(original, this, first, second, third, callback);
        }
        if (returned !== undefined && warnIfPromise) {
          warnIfPromise(returned);
        }
      } catch (error) {
        reject(error);
      }
    });
  };
}
