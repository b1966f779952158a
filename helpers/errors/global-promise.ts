import { NativePromise } from '../language/built-ins';
import { codedError } from './coded';

const problem =
  "There is no global Promise. Install one first, such as global.Promise = require('bluebird')";

/** The global `Promise` as it was at load, or else one that was installed since. */
export function globalPromise(otherRemedy = ''): PromiseConstructor {
  if (NativePromise) {
    return NativePromise;
  }
  if (typeof Promise === 'function') {
    return Promise;
  }
  throw codedError('ERR_MISSING_PROMISE', problem + otherRemedy, globalPromise);
}
