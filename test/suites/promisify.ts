// The behaviour of promisify on any runtime. A subject is `{ name, promisify, namesKey, limits }`,
// where `limits` has the reasons to skip what an older host's own function gets wrong.
import { callSuite } from './promisify-calls';
import { errorSuite } from './promisify-errors';
import { propertySuite } from './promisify-properties';
import { timerSuite } from './promisify-timers';

export function promisifySuite(subject) {
  [callSuite, propertySuite, errorSuite, timerSuite].forEach((suite) => suite(subject));
}
