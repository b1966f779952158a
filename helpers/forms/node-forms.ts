// The promise forms of Node's core functions, as current Node gives them.
import type { Callable, Settle } from '../../types/functions';
import { apply, call } from '../language/built-ins';
import { defineHidden } from '../language/mirror';

export type MakeForm = (original: Callable, PromiseType: PromiseConstructor) => Callable;
export type PromiseWithChild = Promise<unknown> & { child?: unknown };
type ExecError = Error & { stdout?: unknown; stderr?: unknown };

export function existsForm(original: Callable, PromiseType: PromiseConstructor): Callable {
  return function exists(path: unknown) {
    return new PromiseType((resolve) => {
      try {
        original(path, resolve);
      } catch {
        // Node 9 and older throw for a path that is not a string.
        resolve(false);
      }
    });
  };
}

export function childProcessForm(name: string): MakeForm {
  return (original, PromiseType) => {
    function form(...args: unknown[]): unknown {
      let resolve: Settle;
      let reject: Settle;
      const promise: PromiseWithChild = new PromiseType((onResolve, onReject) => {
        resolve = onResolve;
        reject = onReject;
      });
      args[args.length] = (error: ExecError | null, stdout: unknown, stderr: unknown) => {
        if (error) {
          error.stdout = stdout;
          error.stderr = stderr;
          reject(error);
        } else {
          resolve({ stdout, stderr });
        }
      };
      // Outside the executor, because current Node throws for bad arguments and does not reject.
      promise.child = apply(original, undefined, args);
      return promise;
    }
    defineHidden(form, 'name', name);
    return form;
  };
}

export function questionForm(original: Callable, PromiseType: PromiseConstructor): Callable {
  return function question(this: unknown, query: unknown) {
    return new PromiseType((resolve) => {
      call(original, this, query, (answer: string) => {
        // Node 0.8 leaves the line's end on the answer.
        resolve(answer.replace(/\r?\n$/, ''));
      });
    });
  };
}

/** Older forms do not listen for `error`, so a failure is an uncaught exception. */
export function connectForm(original: Callable, PromiseType: PromiseConstructor): Callable {
  return function connect(authority: unknown, options: unknown) {
    return new PromiseType((resolve, reject) => {
      const session = original(authority, options, () => {
        session.removeListener('error', reject).removeListener('socketError', reject);
        resolve(session);
      }) as NodeJS.EventEmitter;
      // Node 8.10 and older have the second.
      session.once('error', reject).once('socketError', reject);
    });
  };
}
