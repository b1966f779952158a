import { put } from '../language/properties';
import { syncImports } from './commonjs';
import { util } from './runtime';

/** Puts a polyfill on `util`, where there is one, with the attributes that Node gives it. */
export function install<Polyfill>(name: 'promisify' | 'callbackify', polyfill: Polyfill): Polyfill {
  if (util && util[name] !== polyfill) {
    put(util, name, polyfill);
    syncImports();
  }
  return polyfill;
}
