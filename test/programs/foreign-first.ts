// Somebody's promisify with no `custom` key was assigned to `util`, before even the core modules loaded.
import '../support/ensure-promise';
import { handWritten } from '../support/scenes';

const util = require('util');

util.promisify = handWritten();
require('../../auto');
const { customPromisifyArgs: namesKey } = require('../..');

require('../suites/promisify-core').coreSuite({ name: 'after a foreign promisify', promisify: util.promisify, namesKey });
