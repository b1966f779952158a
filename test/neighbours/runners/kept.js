// Prints, for each use, how many of 24 heavy objects stay in memory once the program has let go of
// them. It is ES5, since old Node has no `WeakRef`, and needs `gc`.
'use strict';

global.Promise = global.Promise || require(process.argv[2]);
var promisify = require('util.promisify/implementation');
var promisifyAll = require('util.promisify/adapters').promisifyAll;

var numbers = [];
while (numbers.length < 5e5) {
  numbers.push(0);
}
// Without its spare room, which old Node frees later.
numbers = numbers.slice();

function answer(callback) {
  callback(null, 1);
}

/** A function that holds 4 MB. */
function heavy(fn) {
  return fn.bind({ ballast: numbers.slice() });
}

function Client() {
  this.ballast = numbers.slice();
  this.get = this.get.bind(this);
}
Client.prototype.get = answer;
Object.defineProperty(Client.prototype, 'got', {
  get: function () {
    return this.get;
  },
});
promisifyAll(Client.prototype, { suffix: 'Async', inPlace: true });

var target = { get: answer, onData: null };
var view = promisifyAll(target, { include: [/./] });
var suffixed = promisifyAll(target, { suffix: 'Async' });
var realTimer = setTimeout;
var held = [];

var uses = {
  held: function () {
    held.push(new Client());
  },
  instances: function () {
    new Client().getAsync();
    new Client().gotAsync();
  },
  replacements: function () {
    target.get = heavy(answer);
    view.get();
    suffixed.getAsync();
  },
  written: function () {
    view.onData = heavy(answer);
    target.onData = null;
  },
  firstValues: function () {
    var queue = { head: numbers.slice(), job: heavy(answer), get: answer };
    // Without `Proxy`, a twin is made with its view, and holds its method.
    var twins = { suffix: 'Async', include: typeof Proxy === 'function' ? undefined : ['get'] };
    held.push(promisifyAll(queue, { include: [/./] }), promisifyAll(queue, twins));
    promisifyAll(queue, { suffix: 'Async', include: ['get'], inPlace: true });
    queue.head = queue.job = null;
  },
  keys: function (index) {
    var key = 'job' + index;
    target[key] = heavy(answer);
    held.push(typeof view[key], typeof suffixed[key + 'Async']);
    delete target[key];
  },
  keysOfOneHandler: function (index) {
    for (var count = 0; count < 1000; count++) {
      var key = index + ':' + count;
      target[key] = answer;
      // Node 26 would keep each name that is read as `object[key + 'Async']`.
      void [view[key], suffixed[key.concat('Async')]];
      delete target[key];
      // Without `Proxy`, a new key would stay on the view.
      (typeof Proxy === 'function' ? view : target)[key] = answer;
      delete target[key];
    }
    // A `WeakMap` keeps the room that it needed between two collections.
    global.gc();
  },
  timers: function () {
    global.setTimeout = heavy(realTimer);
    promisify(setTimeout);
    global.setTimeout = realTimer;
  },
};

function heap() {
  for (var round = 0; round < 4; round++) {
    global.gc();
  }
  return process.memoryUsage().heapUsed;
}

function weigh() {
  var start = heap();
  for (var count = 0; count < 8; count++) {
    held.push(numbers.slice());
  }
  return (heap() - start) / 8;
}

// The first result is too low, since old Node frees its start-up code meanwhile.
weigh();
var weight = weigh();
var counts = {};

(function next(names) {
  if (names.length === 0) {
    console.log(JSON.stringify(counts));
    return;
  }
  var start = heap();
  for (var index = 0; index < 24; index++) {
    uses[names[0]](index);
  }
  target.get = answer;
  realTimer(function () {
    counts[names[0]] = Math.abs(Math.round((heap() - start) / weight));
    next(names.slice(1));
  }, 10);
})(Object.keys(uses));
