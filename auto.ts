import shim = require('./shim');
import './types/util';

shim();
