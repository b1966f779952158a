// The promise forms of Node's core functions, as current Node gives them.
import type { Settle } from '../calls/callbacks';
import { apply } from '../language/built-ins';
import { defineHidden } from '../language/properties';
import type { Callable } from '../../types/promisify';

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

export function childProcessForm(name: string): (original: Callable, PromiseType: PromiseConstructor) => Callable {
  return (original, PromiseType) => {
    function form(...args: unknown[]): unknown {
      let resolve: Settle;
      let reject: Settle;
      const promise: Promise<unknown> & { child?: unknown } = new PromiseType((onResolve, onReject) => {
        resolve = onResolve;
        reject = onReject;
      });
      args[args.length] = (error: Record<string, unknown> | null, stdout: unknown, stderr: unknown) => {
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
