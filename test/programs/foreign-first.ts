// Somebody's promisify with no `custom` key was assigned to `util`, and then a core module took its
// key from it.
import '../support/ensure-promise';
import { handWritten } from '../support/scenes';

const util = require('util');

util.promisify = handWritten();
require('child_process');
require('../../auto');
const { customPromisifyArgs: namesKey } = require('../..');

require('../suites/promisify-core').coreSuite({
  name: 'after a foreign promisify',
  promisify: util.promisify,
  namesKey,
});
