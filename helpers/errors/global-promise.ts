import { NativePromise } from '../language/built-ins';
import { codedError } from './coded';

/** The global `Promise` as it was at load, or else one that was installed since. */
export function globalPromise(otherRemedy = ''): PromiseConstructor {
  const found = NativePromise || (typeof Promise === 'function' && Promise);
  if (!found) {
    throw codedError(
      'ERR_MISSING_PROMISE',
      "There is no global Promise. Install one first, such as global.Promise = require('bluebird')" +
        otherRemedy,
      globalPromise,
    );
  }
  return found;
}
