import { util } from './runtime';
import { define } from '../language/properties';

/** Puts a polyfill on `util`, with the attributes that Node gives it. A browser bundle has no `util`. */
export function install<Polyfill>(name: 'promisify' | 'callbackify', polyfill: Polyfill): Polyfill {
  if (util && util[name] !== polyfill) {
    define(util, name, { value: polyfill, writable: true, enumerable: true, configurable: true });
  }
  return polyfill;
}
