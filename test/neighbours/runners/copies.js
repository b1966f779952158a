// Loads and uses a dozen copies of some entry points, and prints how many stay in memory. Each copy
// has a Promise that carries ballast, since old Node has no `WeakRef`. It is ES5, and needs `gc`.
'use strict';

var fs = require('fs');
var path = require('path');
var util = require('util');
var vm = require('vm');

var settings = JSON.parse(process.argv[2]);
var COPIES = 12;

// The package knows a core module's functions only once the program has loaded it.
['child_process', 'dns', 'readline'].forEach(function (name) {
  require(name);
});
var Bluebird = typeof Promise === 'undefined' && require(settings.bluebird);

var numbers = [];
while (numbers.length < 1e6) {
  numbers.push(0);
}

/** It has 8 MB, which dwarfs all else that a copy has. */
function makeBallast() {
  return numbers.slice();
}

/** A CommonJS loader in a new realm, which shares the core modules, as a test runner's does. */
function inNewRealm() {
  var realm = vm.createContext({
    process: process,
    setTimeout: setTimeout,
    setImmediate: setImmediate,
  });
  vm.runInContext('Promise', realm).ballast = makeBallast();
  var modules = {};

  function requireFrom(folder) {
    return function (name) {
      var file = require.resolve(name[0] === '.' ? path.join(folder, name) : name);
      if (file === name) {
        return require(name);
      }
      if (!modules[file]) {
        var record = (modules[file] = { exports: {}, constructor: module.constructor });
        var source = '(function (module, exports, require) {' + fs.readFileSync(file) + '\n})';
        vm.runInContext(source, realm)(record, record.exports, requireFrom(path.dirname(file)));
      }
      return modules[file].exports;
    };
  }
  return requireFrom(__dirname);
}

var BasePromise = Bluebird || Promise;

function promiseWithBallast() {
  function Heavy(executor) {
    return new BasePromise(executor);
  }
  Heavy.ballast = makeBallast();
  return Heavy;
}

/** A `require` that loads the package anew in this realm. */
function throughCache() {
  forget();
  global.Promise = promiseWithBallast();
  return require;
}

function forget() {
  module.children.length = 0;
  Object.keys(require.cache).forEach(function (file) {
    delete require.cache[file];
  });
  global.Promise = BasePromise;
}

// Each of these gives a promise for a use of what an entry point exports.

function usePromisify(promisify) {
  return BasePromise.all([
    promisify(fs.stat)(__filename),
    promisify(fs.exists)(__filename),
    promisify(require('child_process').exec)('true'),
    promisify(require('dns').lookup)('127.0.0.1'),
    promisify(setTimeout)(1),
  ]);
}

function useCallbackify(callbackify) {
  return new BasePromise(function (resolve) {
    callbackify(function () {
      return BasePromise.resolve();
    })(resolve);
  });
}

function useAdapters(adapters) {
  return BasePromise.all([
    usePromisify(adapters.promisifyWith),
    usePromisify(adapters.fromCallback),
    useCallbackify(adapters.fromPromise),
    adapters.promisifyAll(fs, { include: ['stat'] }).stat(__filename),
    adapters.promisifyAll(fs, { suffix: 'Async' }).statAsync(__filename),
    new BasePromise(function (resolve) {
      adapters.asCallback(BasePromise.resolve(), resolve);
    }),
  ]);
}

function use(entry, exported) {
  if (entry === 'adapters/index') {
    return useAdapters(exported);
  }
  var name = path.dirname(entry) === '.' ? 'promisify' : 'callbackify';
  var kind = path.basename(entry);
  var convert = exported;
  if (kind === 'auto') {
    convert = util[name];
  } else if (kind === 'shim' || kind === 'polyfill') {
    convert = exported();
  }
  return name === 'promisify' ? usePromisify(convert) : useCallbackify(convert);
}

/** A spy with none of the original's properties, which the next copy replaces. */
function spyOn(original) {
  return function (fn) {
    return original(fn);
  };
}

var held = [];

function loadAndUse() {
  if (settings.spies) {
    util.promisify = spyOn(util.promisify);
  }
  var load = settings.realms ? inNewRealm() : throughCache();
  return BasePromise.all(
    settings.entries.map(function (entry) {
      var exported = load('util.promisify/' + entry);
      if (settings.holds) {
        held.push(exported);
      }
      return use(entry, exported);
    })
  );
}

function heap() {
  // A realm takes several collections to go.
  for (var round = 0; round < 6; round++) {
    global.gc();
  }
  return process.memoryUsage().heapUsed;
}

var empty = heap();
held.push(makeBallast());
var start = heap();
var weight = start - empty;

/** The engine may hold some copies for a moment, so too high a count is taken again. */
function report(tries) {
  var count = Math.round((heap() - start) / weight);
  if (count > settings.allowed && tries > 1) {
    setTimeout(report, 20, tries - 1);
  } else {
    console.log(count);
  }
}

(function next(left) {
  if (left === 0) {
    forget();
    report(10);
    return;
  }
  loadAndUse().then(
    function () {
      setTimeout(next, 1, left - 1);
    },
    function (error) {
      console.error(error);
      process.exit(1);
    }
  );
})(COPIES);
