// The promise forms of Node's core functions, as current Node gives them.
import type { Callable, Settle } from '../../types/functions';
import { coreModule } from '../host/runtime';
import { apply, indexOf } from '../language/built-ins';
import { defineHidden } from '../language/mirror';
import { peek } from '../language/peek';
import { followingStub } from './follow-stub';

/** `isStandIn`: whether `original` was met in the place of an earlier function. */
export type MakeForm = (
  original: Callable,
  PromiseType: PromiseConstructor,
  isStandIn: boolean,
) => Callable;
export type PromiseWithChild = Promise<unknown> & { child?: unknown };
type ExecError = Error & { stdout?: unknown; stderr?: unknown };

export function existsForm(
  original: Callable,
  PromiseType: PromiseConstructor,
  isStandIn: boolean,
): Callable {
  const askInPlace = followingStub(original);

  return function exists(path: unknown) {
    return new PromiseType((resolve, reject) => {
      function ask(fn: Callable): unknown {
        try {
          return fn(path, resolve);
        } catch (error) {
          // Node 9 and older throw for a path that is not a string, also through a spy.
          const isStubsOwn = fn !== original && typeof path === 'string';
          return isStubsOwn ? reject(error) : resolve(false);
        }
      }
      askInPlace(isStandIn ? original : peek(coreModule('fs'), ['exists']), ask, resolve, reject);
    });
  };
}

/** Node 0.8 and 0.10 give the callback of an empty write no buffer. */
export function writeForm(original: Callable, PromiseType: PromiseConstructor): Callable {
  return function write(...args: unknown[]) {
    return new PromiseType((resolve, reject) => {
      args[args.length] = (error: unknown, bytesWritten: number, buffer = args[1]): void =>
        error ? reject(error) : resolve({ bytesWritten, buffer });
      apply(original, undefined, args);
    });
  };
}

/**
 * The failures to start a program that current Node hands to the callback. Node 0.12 to 9 throw the
 * first, and 0.8 and 0.10 throw when they run out of descriptors.
 */
const startFailures = ['EACCES', 'EAGAIN', 'EMFILE', 'ENFILE', 'ENOENT'];

export function childProcessForm(name: string): MakeForm {
  return (original, PromiseType) => {
    function form(...args: unknown[]): unknown {
      let resolve: Settle;
      let reject: Settle;
      const promise: PromiseWithChild = new PromiseType((onResolve, onReject) => {
        resolve = onResolve;
        reject = onReject;
      });
      function callback(error: ExecError | null, stdout: unknown, stderr: unknown): void {
        if (error) {
          error.stdout = stdout;
          error.stderr = stderr;
          reject(error);
        } else {
          resolve({ stdout, stderr });
        }
      }
      args[args.length] = callback;
      // Outside the executor, because current Node throws for bad arguments and does not reject.
      try {
        promise.child = apply(original, undefined, args);
      } catch (error) {
        const isStartFailure = indexOf(startFailures, peek(error, ['code'])) >= 0;
        if (!isStartFailure) {
          throw error;
        }
        callback(error as ExecError, '', '');
      }
      return promise;
    }
    defineHidden(form, 'name', name);
    return form;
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
