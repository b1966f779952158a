// The callback shapes: which callbacks a function takes, and where among its arguments.
import {
  type CallbackMaker,
  type Collect,
  collectNamed,
  errorFirstWith,
  nodeCallback,
} from '../../helpers/calls/callbacks';
import { wrap } from '../../helpers/calls/wrap';
import { invalid } from '../../helpers/errors/coded';
import { apply } from '../../helpers/language/built-ins';
import { range } from '../../helpers/language/range';
import type { Callable, Settle } from '../../types/functions';
import type { Settings } from './options';

const collectFirst: Collect = (args, first) => args[first];
const collectAll: Collect = (args, first) => range(args, first, args.length);

function collectorFor(multiArgs: Settings['multiArgs']): Collect {
  if (multiArgs === true) {
    return collectAll;
  }
  return multiArgs ? collectNamed(multiArgs) : collectFirst;
}

function onSuccess(resolve: Settle, collect: Collect): Callable {
  return function () {
    resolve(collect(arguments, 0));
  };
}

function onFailure(reject: Settle): Callable {
  return (reason: unknown) => {
    reject(reason);
  };
}

/**
 * Takes a list of callbacks as its last argument, and passes them to `original` at `position`, or
 * last.
 */
function placeCallbacks(original: Callable, position: number | undefined): Callable {
  return function (this: unknown) {
    const count = arguments.length - 1;
    const at = position ?? count;
    const given = range(arguments, 0, count);
    const args = range(given, 0, at);
    for (const callback of arguments[count] as Callable[]) {
      args[args.length] = callback;
    }
    for (let index = at; index < count; index++) {
      args[args.length] = given[index];
    }
    return apply(original, this, args);
  };
}

/** Passes what `original` returns to the last argument. */
function reportReturned(original: Callable): Callable {
  return function (this: unknown) {
    const count = arguments.length - 1;
    const resolve = arguments[count] as Settle;
    const returned = apply(original, this, range(arguments, 0, count));
    resolve(returned);
  };
}

/** A `callback` option that forgets its `return` would leave every call pending. */
function checked(makeCallback: CallbackMaker): CallbackMaker {
  return function make(resolve, reject) {
    const made = makeCallback(resolve, reject);
    if (made === undefined) {
      const subject = 'return value of "options.callback"';
      throw invalid(subject, 'the callback to pass', made, make, 'ERR_INVALID_RETURN_VALUE');
    }
    return made;
  };
}

/** For the shapes that have a single callback. */
function singleCallback({ style, multiArgs, callback }: Settings): CallbackMaker {
  if (callback) {
    return checked(callback);
  }
  const collect = collectorFor(multiArgs);
  if (style === 'result-first') {
    return (resolve) => onSuccess(resolve, collect);
  }
  return multiArgs ? errorFirstWith(collect) : nodeCallback(undefined);
}

/** Wraps a function whose callbacks the options describe. */
export function wrapDescribed(
  original: Callable,
  settings: Settings,
  PromiseType: PromiseConstructor,
): Callable {
  const { style, multiArgs, position } = settings;
  if (style === 'sync') {
    return wrap(reportReturned(original), (resolve) => resolve, PromiseType);
  }
  if (style === 'success-failure') {
    const collect = collectorFor(multiArgs);
    const makePair: CallbackMaker = (resolve, reject) => [
      onSuccess(resolve, collect),
      onFailure(reject),
    ];
    return wrap(placeCallbacks(original, position), makePair, PromiseType);
  }

  const makeCallback = singleCallback(settings);
  if (position === undefined) {
    return wrap(original, makeCallback, PromiseType);
  }
  const makeList: CallbackMaker = (resolve, reject) => [makeCallback(resolve, reject)];
  return wrap(placeCallbacks(original, position), makeList, PromiseType);
}
