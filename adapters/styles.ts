// The callback shapes: which callbacks a function takes, and where among its arguments.
import {
  type CallbackMaker,
  type Collect,
  collectNamed,
  errorFirstWith,
  nodeCallback,
} from '../helpers/calls/callbacks';
import { wrap } from '../helpers/calls/wrap';
import { apply } from '../helpers/language/built-ins';
import { range } from '../helpers/language/range';
import type { Callable, Settle } from '../types/functions';
import type { Settings } from './options';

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
    const args = range(range(arguments, 0, count), 0, at);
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

/** Wraps a function whose callbacks the options describe. */
export function wrapDescribed(
  original: Callable,
  { style, multiArgs, position, callback }: Settings,
  PromiseType: PromiseConstructor,
): Callable {
  const collect = multiArgs
    ? multiArgs === true
      ? collectAll
      : collectNamed(multiArgs)
    : collectFirst;
  const placing = (makeList: CallbackMaker): Callable =>
    wrap(placeCallbacks(original, position), makeList, PromiseType);
  if (style === 'sync') {
    return wrap(reportReturned(original), (resolve) => resolve, PromiseType);
  }
  if (style === 'success-failure') {
    return placing((resolve, reject) => [
      onSuccess(resolve, collect),
      (reason: unknown) => {
        reject(reason);
      },
    ]);
  }
  const makeOne: CallbackMaker =
    style === 'result-first'
      ? (resolve) => onSuccess(resolve, collect)
      : callback || (multiArgs ? errorFirstWith(collect) : nodeCallback(undefined));
  return position === undefined
    ? wrap(original, makeOne, PromiseType)
    : placing((resolve, reject) => [makeOne(resolve, reject)]);
}
