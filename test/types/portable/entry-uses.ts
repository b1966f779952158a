// Uses of the entry points that @types/util.promisify describes too.
import util = require('util');
import promisify = require('util.promisify');
import 'util.promisify/auto';
import implementation = require('util.promisify/implementation');
import getPolyfill = require('util.promisify/polyfill');
import shim = require('util.promisify/shim');

const keys: (symbol | undefined)[] = [
  promisify.custom,
  promisify.customPromisifyArgs,
  implementation.customPromisifyArgs,
  promisify.getPolyfill().customPromisifyArgs,
  getPolyfill().custom,
  shim().custom,
  util.promisify.customPromisifyArgs,
];
const same: typeof implementation = promisify.implementation;
export const count: number = keys.length + same.length;
