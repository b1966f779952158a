import '../support/ensure-promise';
import '../suites/adapters';
