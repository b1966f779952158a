// `Object.prototype` is frozen before the package loads, so no name on it can be assigned to any
// object.
import '../support/ensure-promise';
import { lacks } from '../support/runtime';

// Bun can print no warning once it is frozen.
process.removeAllListeners('warning');
Object.freeze(Object.prototype);
lacks.mutableBuiltIns = 'Object.prototype is frozen';
require('../../auto');
require('../../callbackify/auto');

const index = require('../..');

require('../suites/adapters');
require('../suites/promisify').promisifySuite({
  name: 'frozen',
  promisify: index.implementation,
  namesKey: index.customPromisifyArgs,
  limits: {},
});
require('../suites/callbackify').callbackifySuite({
  name: 'frozen',
  callbackify: require('../../callbackify').implementation,
  limits: {},
});
