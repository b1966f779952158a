// Proves the suites' expected values on Node 26's own functions. The product is never loaded.
import { callbackifySuite } from '../suites/callbackify';
import { signalSuite } from '../suites/own-timers';
import { promisifySuite } from '../suites/promisify';
import { coreSuite } from '../suites/promisify-core';
import { failureSuite } from '../suites/promisify-failures';
import { questionSuite } from '../suites/promisify-question';
import { ownPollutionLimit } from '../support/subjects';

const { callbackify, promisify } = require('util');

const [namesKey] = Object.getOwnPropertySymbols(require('fs').read);
const subject = {
  name: "Node's own",
  promisify,
  namesKey,
  limits: { pollution: ownPollutionLimit },
};

promisifySuite(subject);
coreSuite(subject);
failureSuite(subject, 'util');
questionSuite(subject);
signalSuite(subject, (action) => action());
callbackifySuite({ name: "Node's own", callbackify, limits: {} });
