import { put } from '../language/properties';
import { syncImports } from './commonjs';
import { util, utilFunction } from './runtime';

/**
 * Puts a polyfill on `util`, where there is one that can be written, with the attributes that Node
 * gives it.
 */
export function install<Polyfill>(name: 'promisify' | 'callbackify', polyfill: Polyfill): Polyfill {
  if (util && utilFunction(name) !== polyfill) {
    try {
      put(util, name, polyfill);
      syncImports();
    } catch {
      // It is read-only, as a polyfill that is an ES module is.
    }
  }
  return polyfill;
}
