// On a host with no promisify, a hand-written one was installed first. It has no `custom` key.
import '../support/ensure-promise';
import { test } from '../support/test';

const util = require('util');

const skip = !!util.promisify && 'this host has a promisify of its own';
let calls = 0;
if (!skip) {
  util.promisify = (original) => {
    calls++;
    return original.bind(null);
  };
}
const index = require('../..');

test(
  "a hand-written shim is not taken for the host's own, and is never called",
  { skip },
  async (t) => {
    t.equal(calls, 0);
    t.equal(index.shim(), index.implementation);
  },
);
