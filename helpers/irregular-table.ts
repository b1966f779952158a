// Node's irregular functions.
import { type CoreModule, hostCustomKey, loadedModule } from './host';
import { getOwnPropertyDescriptor } from './intrinsics';
import type { Row } from './irregular';
import { namesKey } from './keys';
import { childProcessForm, existsForm } from './node-forms';
import { globalTimers, immediateForm, timeoutForm } from './timer-forms';
import type { Callable } from './types';

function exported(module: CoreModule, name: string): () => unknown {
  return () => loadedModule(module)?.[name];
}

/** From Node 8 on these all have a tag, so one without is somebody's stand-in, and stays regular. */
function genuine(module: CoreModule, name: string): () => unknown {
  const find = exported(module, name);
  return () => {
    const fn = find();
    return typeof fn === 'function' && (!hostCustomKey || hostCustomKey in fn || namesKey in fn) && fn;
  };
}

/**
 * The host's form of `exec` and `execFile` has no `.child` before Node 12.6. It is told from a user's
 * by being permanent. Node 8.0 has result names instead of a form, so there any form is a user's.
 */
function formWithoutChild(fn: Callable): unknown {
  const tag = hostCustomKey && !(namesKey in fn) && getOwnPropertyDescriptor(fn, hostCustomKey);
  return tag && !tag.configurable && tag.value;
}

export const table: Row[] = globalTimers.concat([
  { find: genuine('child_process', 'exec'), makeForm: childProcessForm('exec'), outdatedForm: formWithoutChild },
  { find: genuine('child_process', 'execFile'), makeForm: childProcessForm('execFile'), outdatedForm: formWithoutChild },
  { find: genuine('dns', 'lookup'), names: ['address', 'family'] },
  { find: genuine('dns', 'lookupService'), names: ['hostname', 'service'] },
  { find: genuine('fs', 'read'), names: ['bytesRead', 'buffer'] },
  { find: genuine('fs', 'write'), names: ['bytesWritten', 'buffer'] },
  // Node 8.0 gives this one no tag.
  { find: exported('fs', 'exists'), makeForm: existsForm },
  // Up to Node 0.12 these are not the same functions as the global timers.
  { find: genuine('timers', 'setTimeout'), makeForm: timeoutForm },
  { find: genuine('timers', 'setImmediate'), makeForm: immediateForm },
]);
