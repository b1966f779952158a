// Makes the callbacks that settle a promise.
import type { Callable, Settle } from '../../types/functions';
import { objectPrototype } from '../language/built-ins';
import { put } from '../language/properties';

/** Makes the last argument of one call. */
export type CallbackMaker = (resolve: Settle, reject: Settle) => unknown;

/** Picks the result from a callback's arguments, whose values begin at index `first`. */
export type Collect = (args: IArguments, first: number) => unknown;

/** The common case. Its fixed arity spares the engine an `arguments` object. */
function errorFirst(resolve: Settle, reject: Settle): Callable {
  return (error: unknown, value: unknown) => {
    if (error) {
      reject(error);
    } else {
      resolve(value);
    }
  };
}

export function errorFirstWith(collect: Collect): CallbackMaker {
  return (resolve, reject) =>
    function (error: unknown) {
      if (error) {
        reject(error);
      } else {
        resolve(collect(arguments, 1));
      }
    };
}

export function collectNamed(names: ArrayLike<string>): Collect {
  return (args, first) => {
    const result: Record<string, unknown> = {};
    for (let index = 0; index < names.length; index++) {
      const name = names[index];
      const value: unknown = args[first + index];
      if (name in objectPrototype) {
        // Assigning would meet `__proto__`'s setter, or a frozen prototype.
        put(result, name, value);
      } else {
        // Much faster.
        result[name] = value;
      }
    }
    return result;
  };
}

/** Node's rule: result names apply only when the callback gives more than one value. */
export function nodeCallback(names: ArrayLike<string> | undefined): CallbackMaker {
  if (names === undefined) {
    return errorFirst;
  }
  const collect = collectNamed(names);
  return errorFirstWith((args, first) => {
    const hasSeveralValues = args.length > first + 1;
    return hasSeveralValues ? collect(args, first) : args[first];
  });
}
