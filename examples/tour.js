// Reads a file, runs a command and sleeps. It is ES5, and prints the same on every Node from 0.12
// on.
'use strict';

require('../auto'); // In your own program: require('util-promisify-shim/auto')

var promisify = require('util').promisify;

var readFile = promisify(require('fs').readFile);
var exec = promisify(require('child_process').exec);
var sleep = promisify(setTimeout);

readFile(require.resolve('../LICENSE'), 'utf8')
  .then(function (text) {
    console.log('read:', text.split('\n')[0]); // → read: MIT License
    return exec('echo hello');
  })
  .then(function (result) {
    console.log('ran:', result.stdout.trim()); // → ran: hello
    return sleep(100, '100 ms');
  })
  .then(function (value) {
    console.log('slept:', value); // → slept: 100 ms
  });
