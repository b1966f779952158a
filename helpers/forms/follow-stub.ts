// Node's forms of `fs.exists` and `question` call whatever stands in the function's place at the
// time, and so follow a stub.
import type { Callable, Settle } from '../../types/functions';
import { peek } from '../language/peek';

/** Calls `fn` with a callback that gives the answer. */
type Ask = (fn: Callable) => unknown;

/** `inPlace` is what stands in the function's place: a stub, or the function itself. */
export type AskInPlace = (inPlace: unknown, ask: Ask, resolve: Settle, reject: Settle) => void;

/**
 * What stands there may also lead back to the form, as after `fs.exists = promisify(fs.exists)`.
 * The inner call then goes to `original`, and its promise gives the answer.
 */
export function followingStub(original: Callable): AskInPlace {
  let isAsking = false;

  return (inPlace, ask, resolve, reject) => {
    if (isAsking || typeof inPlace !== 'function') {
      ask(original);
      return;
    }
    let returned: unknown;
    isAsking = true;
    try {
      returned = ask(inPlace as Callable);
    } finally {
      isAsking = false;
    }
    // A promise of `undefined` is no answer: it comes from an `async` stub that will call back.
    if (peek(returned, ['then'])) {
      (returned as Promise<unknown>).then(
        (answer) => answer !== undefined && resolve(answer),
        reject,
      );
    }
  };
}
