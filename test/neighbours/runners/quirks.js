// Prints the quirks that this Node's promisify has, and those that the package assumes of it.
'use strict';

const util = require('util');
const { hostCanServe } = require('./helpers/forms/look-up');
const { settleHostTags } = require('./helpers/host/late-tags');

const [seen, assumed] = [{ usesCall: false }, {}];

const withCall = Object.assign(() => {}, { call: () => (seen.usesCall = true) });
util.promisify(withCall)();
assumed.usesCall = !hostCanServe({ namesKey: Symbol('names') }, withCall);

const custom = Symbol('of a shim');
util.promisify = Object.assign(() => {}, { custom });
settleHostTags();
assumed.tagsLate = process.moduleLoadList.includes('NativeModule child_process');
seen.tagsLate = custom in require('child_process').exec;

console.log(JSON.stringify({ seen, assumed }));
