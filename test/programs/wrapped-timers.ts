// A tool wrapped the timers before the package loaded, and left out their tags.
import '../support/ensure-promise';
import { ownTimerSuite } from '../suites/own-timers';
import { coreSuite } from '../suites/promisify-core';
import { timerSuite } from '../suites/promisify-timers';
import { hostIsSound } from '../support/runtime';
import { plainWrapper } from '../support/scenes';
import { test } from '../support/test';

const timers = require('timers');
const util = require('util');

const hostOwn = util.promisify;
global.setTimeout = plainWrapper(setTimeout);
timers.setTimeout = plainWrapper(timers.setTimeout);
require('../../auto');
const index = require('../..');

test('a sound host keeps its promisify', async (t) => {
  t.equal(util.promisify, hostIsSound ? hostOwn : index.implementation);
});

[
  ['index', index],
  ['implementation', index.implementation],
].forEach(([name, promisify]) => {
  const subject = {
    name: `wrapped timers, ${name}`,
    promisify,
    namesKey: index.customPromisifyArgs,
  };
  [coreSuite, timerSuite, ownTimerSuite].forEach((suite) => suite(subject));
});
