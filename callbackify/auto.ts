import shim = require('./shim');

shim();
