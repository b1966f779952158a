// The call path of every promise-returning wrapper.
import type { CallbackMaker } from './callbacks';
import { warnIfPromise } from './host';
import { apply, call, NativeArray } from './intrinsics';
import type { Callable } from './types';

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
        if (warnIfPromise && returned !== undefined) {
          warnIfPromise(returned);
        }
      } catch (error) {
        reject(error);
      }
    });
  };
}
