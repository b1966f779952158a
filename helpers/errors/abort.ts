import type { Callable } from '../../types/functions';
import { NativeError } from '../language/built-ins';
import { put } from '../language/properties';
import { restack } from './coded';

/** Node's error for an aborted signal. Alone among its errors, it shows a name and not its code. */
export function abortError(cause: unknown, thrower: Callable): Error {
  const error = new NativeError('The operation was aborted');
  restack(error, 'AbortError', thrower);
  put(error, 'code', 'ABORT_ERR');
  put(error, 'name', 'AbortError');
  put(error, 'cause', cause, false);
  return error;
}
