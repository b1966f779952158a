// The program saved the host's promisify, and loads `child_process` only after the shim.
import '../support/ensure-promise';
import { isNode, nodeAtLeast } from '../support/runtime';

const isLoaded = () => (process.moduleLoadList || []).indexOf('NativeModule child_process') >= 0;
const { promisify: saved } = require('util');
const before = isLoaded();
require('../../auto');
const after = isLoaded();

const { test } = require('../support/test');

test(
  'a saved promisify gives both outputs of exec',
  { skip: !saved && 'this Node has no promisify' },
  async (t) => {
    t.deepEqual(await saved(require('child_process').exec)('echo a'), {
      stdout: 'a\n',
      stderr: '',
    });
  },
);

test(
  'auto loads child_process only where it would spoil its tags',
  { skip: !isNode && 'only Node lists its modules' },
  async (t) => {
    t.deepEqual([before, after], [false, nodeAtLeast('8.1') && !nodeAtLeast('11.14')]);
  },
);
