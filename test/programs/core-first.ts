import '../support/ensure-promise';
import { coreSuite } from '../suites/promisify-core';
import { promisifySuite } from '../suites/promisify';
import { promisifySubjects } from '../support/subjects';

require('../../auto');

promisifySubjects('core modules first').forEach((subject) => {
  promisifySuite(subject);
  coreSuite(subject);
});
