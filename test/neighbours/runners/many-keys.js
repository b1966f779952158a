// Prints, for each use of a target with many keys, the bytes that its views keep for each key.
'use strict';

const { promisifyAll } = require('util.promisify/adapters');

const keys = Array.from({ length: 1e5 }, (_, index) => `key${index}`);
const handler = (callback) => callback();
const ways = [{ include: [/./] }, { suffix: 'Async' }];

function heap() {
  global.gc();
  global.gc();
  return process.memoryUsage().heapUsed;
}

const held = [];

/** Makes views of a full target, reads each key, and then has `finish` change the target. */
function use(target, finish) {
  const views = ways.map((options) => promisifyAll(target, options));
  views.forEach((view) => keys.forEach((key) => view[key]));
  held.push(views, finish(target));
}

function bytesKept(valueFor, finish) {
  global.target = Object.fromEntries(keys.map((key) => [key, valueFor(key)]));
  use(global.target, finish);
  const withViews = heap();
  held.length = 0;
  return (withViews - heap()) / keys.length;
}

const empty = (target) => keys.forEach((key) => delete target[key]);

console.log(
  JSON.stringify({
    held: bytesKept(Number, () => keys.map((key) => () => key)),
    data: bytesKept(Number, () => {}),
    goneKeysOfOneHandler: bytesKept(() => handler, empty),
  })
);
