// The call path of every promise-returning wrapper.
import type { Callable, Settle } from '../../types/functions';
import { warnIfPromise } from '../host/promisify';
import { apply, call } from '../language/built-ins';
import type { CallbackMaker } from './callbacks';

type Executor = (resolve: Settle, reject: Settle) => void;

/** Returns a function that calls `original` at once with its own `this` and arguments, then a callback. */
export function wrap(original: Callable, makeCallback: CallbackMaker, PromiseType: PromiseConstructor): Callable {
  return function fn(this: unknown) {
    let resolve: Settle | undefined;
    let reject!: Settle;
    let resume: Executor | undefined;
    // The call is made outside the executor, which could reach `arguments` only through a copy.
    const promise = new PromiseType((onResolve, onReject) => {
      resolve = onResolve;
      reject = onReject;
      resume?.(resolve, reject);
    });
    const args = arguments;
    if (!resolve) {
      resume = postpone(original, makeCallback, this, args);
      return promise;
    }

    try {
      const callback = makeCallback(resolve, reject);
      let returned: unknown;
      // Building an array takes as long as all the rest of a call.
      switch (args.length) {
        case 0: returned = call(original, this, callback); break;
        case 1: returned = call(original, this, args[0], callback); break;
        case 2: returned = call(original, this, args[0], args[1], callback); break;
        case 3: returned = call(original, this, args[0], args[1], args[2], callback); break;
        case 4: returned = call(original, this, args[0], args[1], args[2], args[3], callback); break;
        case 5: returned = call(original, this, args[0], args[1], args[2], args[3], args[4], callback); break;
        case 6: returned = call(original, this, args[0], args[1], args[2], args[3], args[4], args[5], callback); break;
        case 7: returned = call(original, this, args[0], args[1], args[2], args[3], args[4], args[5], args[6], callback); break;
        case 8: returned = call(original, this, args[0], args[1], args[2], args[3], args[4], args[5], args[6], args[7], callback); break;
        default: {
          // Passing `arguments` to a helper would make the engine build that object too.
          const all: unknown[] = [];
          for (let index = 0; index < args.length; index++) {
            all[index] = args[index];
          }
          all[args.length] = callback;
          returned = apply(original, this, all);
        }
      }
      if (warnIfPromise && returned !== undefined) {
        warnIfPromise(returned);
      }
    } catch (error) {
      reject(error);
    }
    return promise;
  };
}

/** Promises/A+ lets a constructor run its executor late. The call then waits, and is made as for one that does not. */
function postpone(original: Callable, makeCallback: CallbackMaker, receiver: unknown, args: IArguments): Executor {
  return (resolve, reject) => {
    function Prompt(executor: Executor): void {
      executor(resolve, reject);
    }
    apply(wrap(original, makeCallback, Prompt as unknown as PromiseConstructor), receiver, args);
  };
}
