import '../support/ensure-promise';
import '../suites/adapters';
import '../suites/stacks';
