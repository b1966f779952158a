// Node's irregular functions.
import { type CoreModule, hostCustomKey, loadedModule } from '../host/runtime';
import { getOwnPropertyDescriptor } from '../language/built-ins';
import type { Row } from './irregular';
import { customKey, namesKey } from './tags';
import { childProcessForm, existsForm } from './node-forms';
import { globalTimers, immediateForm, timeoutForm } from './timer-forms';
import type { Callable } from '../../types/promisify';

function exported(module: CoreModule, name: string): () => unknown {
  return () => loadedModule(module)?.[name];
}

/**
 * The key of the form that the host attached to `fn`, if it did. That is its private symbol, except
 * in a core module that loaded after the shim and so took the key from the shimmed `util.promisify`.
 */
function hostKeyOf(fn: Callable): PropertyKey {
  return hostCustomKey! in fn ? hostCustomKey! : customKey;
}

/** From Node 8 on these all have a tag, so one without is somebody's stand-in, and stays regular. */
function genuine(module: CoreModule, name: string): () => unknown {
  const find = exported(module, name);
  return () => {
    const fn = find() as Callable | undefined;
    return fn && (!hostCustomKey || hostKeyOf(fn) in fn || namesKey in fn) && fn;
  };
}

/**
 * The host's forms of `exec` and `execFile` have no `.child` before Node 12.6, and that of `fs.exists`
 * can reject in Node 8. They are told from a user's by being permanent. In Node 8.0, `exec` and
 * `execFile` have result names instead, so there any form is a user's.
 */
function hostForm(fn: Callable): unknown {
  const tag = hostCustomKey && !(namesKey in fn) && getOwnPropertyDescriptor(fn, hostKeyOf(fn));
  return tag && !tag.configurable && tag.value;
}

export const table: Row[] = globalTimers.concat([
  { find: genuine('child_process', 'exec'), makeForm: childProcessForm('exec'), outdatedForm: hostForm },
  { find: genuine('child_process', 'execFile'), makeForm: childProcessForm('execFile'), outdatedForm: hostForm },
  { find: genuine('dns', 'lookup'), names: ['address', 'family'] },
  { find: genuine('dns', 'lookupService'), names: ['hostname', 'service'] },
  { find: genuine('fs', 'read'), names: ['bytesRead', 'buffer'] },
  { find: genuine('fs', 'write'), names: ['bytesWritten', 'buffer'] },
  // Node 8.0 gives this one no tag.
  { find: exported('fs', 'exists'), makeForm: existsForm, outdatedForm: hostForm },
  // Up to Node 0.12 these are not the same functions as the global timers.
  { find: genuine('timers', 'setTimeout'), makeForm: timeoutForm },
  { find: genuine('timers', 'setImmediate'), makeForm: immediateForm },
]);
