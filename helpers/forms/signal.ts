import type { Settle } from '../../types/functions';
import { abortError } from '../errors/abort';
import { invalid } from '../errors/coded';

/** Starts a task, and returns the way to stop it. */
export type Start = (finish: Settle, fail: Settle) => () => void;

/** The outcome of a task, unless `signal` aborts first. */
export function abortable(
  PromiseType: PromiseConstructor,
  signal: AbortSignal | undefined,
  start: Start,
): Promise<unknown> {
  return new PromiseType((resolve, reject) => {
    const isBadSignal = signal !== undefined && !signal?.addEventListener;
    if (isBadSignal) {
      return reject(
        invalid('"options.signal" property', 'an instance of AbortSignal', signal, abortable),
      );
    }
    if (signal?.aborted) {
      return reject(abortError(signal.reason, abortable));
    }

    let stop: (() => void) | undefined;
    function stopListening(): void {
      // An imitation of a signal may have no such method.
      signal?.removeEventListener?.('abort', abort);
    }
    function abort(): void {
      // An imitation may ignore `{ once: true }`, and may skip its next listener if this one is
      // removed while it runs. So it is removed a tick later, as in Node.
      void new PromiseType<void>((proceed) => proceed()).then(stopListening);
      reject(abortError(signal!.reason, abort));
      stop?.();
    }
    function ending(settle: Settle): Settle {
      return (outcome) => {
        stopListening();
        settle(outcome);
      };
    }

    signal?.addEventListener('abort', abort);
    try {
      stop = start(ending(resolve), ending(reject));
      // Starting may run the program's code, as a prompt's output does.
      if (signal?.aborted) {
        stop();
      }
    } catch (error) {
      ending(reject)(error);
    }
  });
}
