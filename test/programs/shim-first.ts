import '../support/ensure-promise';
import '../../auto';
import { promisifySuite } from '../suites/promisify';
import { coreSuite } from '../suites/promisify-core';
import { promisifySubjects } from '../support/subjects';

promisifySubjects('shim first').forEach((subject) => {
  promisifySuite(subject);
  coreSuite(subject);
});
