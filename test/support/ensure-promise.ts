// Node 0.8 and 0.10 have no Promise of their own.
if (typeof Promise === 'undefined') {
  global.Promise = require('bluebird');
}
