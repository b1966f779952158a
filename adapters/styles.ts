// The callback shapes: which callbacks a function takes, and where among its arguments.
import { type CallbackMaker, type Collect, collectNamed, errorFirstWith, nodeCallback } from '../helpers/calls/callbacks';
import { apply } from '../helpers/language/built-ins';
import { range } from '../helpers/language/range';
import type { Callable, Settle } from '../types/functions';
import type { Settings } from './options';

/** A function that takes one last argument in place of its callbacks, and the maker of that argument. */
export interface Shape {
  fn: Callable;
  makeCallback: CallbackMaker;
}

const collectFirst: Collect = (args, first) => args[first];
const collectAll: Collect = (args, first) => range(args, first, args.length);

function onSuccess(resolve: Settle, collect: Collect): Callable {
  return function () {
    resolve(collect(arguments, 0));
  };
}

/** Takes a list of callbacks as its last argument, and passes them to `original` at `position`, or last. */
function placeCallbacks(original: Callable, position: number | undefined): Callable {
  return function (this: unknown) {
    const count = arguments.length - 1;
    const at = position ?? count;
    const args: unknown[] = [];
    for (let index = 0; index < at; index++) {
      args[index] = index < count ? arguments[index] : undefined;
    }
    for (const callback of arguments[count] as Callable[]) {
      args[args.length] = callback;
    }
    for (let index = at; index < count; index++) {
      args[args.length] = arguments[index];
    }
    return apply(original, this, args);
  };
}

/** Passes what `original` returns to the last argument. */
function reportReturned(original: Callable): Callable {
  return function (this: unknown) {
    const count = arguments.length - 1;
    const resolve = arguments[count] as Settle;
    resolve(apply(original, this, range(arguments, 0, count)));
  };
}

export function shapeOf(original: Callable, { style, multiArgs, position, callback }: Settings): Shape {
  const collect = multiArgs ? (multiArgs === true ? collectAll : collectNamed(multiArgs)) : collectFirst;
  if (style === 'sync') {
    return { fn: reportReturned(original), makeCallback: (resolve) => resolve };
  }
  if (style === 'success-failure') {
    return {
      fn: placeCallbacks(original, position),
      makeCallback: (resolve, reject) => [onSuccess(resolve, collect), (reason: unknown) => { reject(reason); }],
    };
  }

  let makeOne: CallbackMaker = callback || (multiArgs ? errorFirstWith(collect) : nodeCallback(undefined));
  if (style === 'result-first') {
    makeOne = (resolve) => onSuccess(resolve, collect);
  }
  return position === undefined
    ? { fn: original, makeCallback: makeOne }
    : { fn: placeCallbacks(original, position), makeCallback: (resolve, reject) => [makeOne(resolve, reject)] };
}
