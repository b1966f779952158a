// What is compared, by job. Each entry loads its package and returns a function that does the job.
// This file and the others that a worker loads must parse on Node 6.
'use strict';

// The current pify does not run on Node 6.
const pify = () =>
  parseInt(process.versions.node, 10) < 20 ? require('pify-4') : require('pify').default;
const adapters = () => require('../adapters');

/** What one would write by hand, knowing the number of arguments. */
const handWritten = {
  0: (fn) => () =>
    new Promise((resolve, reject) => {
      fn((error, value) => (error ? reject(error) : resolve(value)));
    }),
  1: (fn) => (a) =>
    new Promise((resolve, reject) => {
      fn(a, (error, value) => (error ? reject(error) : resolve(value)));
    }),
  2: (fn) => (a, b) =>
    new Promise((resolve, reject) => {
      fn(a, b, (error, value) => (error ? reject(error) : resolve(value)));
    }),
  5: (fn) => (a, b, c, d, e) =>
    new Promise((resolve, reject) => {
      fn(a, b, c, d, e, (error, value) => (error ? reject(error) : resolve(value)));
    }),
  8: (fn) => (a, b, c, d, e, f, g, h) =>
    new Promise((resolve, reject) => {
      fn(a, b, c, d, e, f, g, h, (error, value) => (error ? reject(error) : resolve(value)));
    }),
};

exports.promisify = {
  'hand-written': (arity) => handWritten[arity],
  implementation: () => require('../implementation'),
  host: () => require('util').promisify,
  'util.promisify': () => require('util.promisify/implementation'),
  pify,
  universalify: () => require('universalify').fromCallback,
  'es6-promisify': () => require('es6-promisify').promisify,
  bluebird: () => require('bluebird').promisify,
};

exports.making = {
  implementation: exports.promisify.implementation,
  fromCallback: () => adapters().fromCallback,
  host: exports.promisify.host,
};

exports.multiArgs = {
  promisifyWith: () => (fn) => adapters().promisifyWith(fn, { multiArgs: true }),
  pify: () => (fn) => pify()(fn, { multiArgs: true }),
};

exports.dual = {
  fromCallback: () => adapters().fromCallback,
  universalify: exports.promisify.universalify,
};

exports.callbackify = {
  callbackify: () => require('../callbackify/implementation'),
  fromPromise: () => adapters().fromPromise,
  asCallback() {
    const { asCallback } = adapters();
    return (fn) => (a, b, callback) => asCallback(fn(a, b), callback);
  },
  host: () => require('util').callbackify,
  universalify: () => require('universalify').fromPromise,
};

exports.all = {
  promisifyAll: () => (object) => adapters().promisifyAll(object, { include: [/^method/] }),
  twins: () => (object) => adapters().promisifyAll(object, { suffix: 'Async' }),
  pify,
  bluebird: () => require('bluebird').promisifyAll,
};

exports.views = {
  promisifyAll: () => adapters().promisifyAll,
};
