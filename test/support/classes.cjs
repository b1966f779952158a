// Real classes, which the compiler would turn into functions. Only engines with private fields load
// this.
'use strict';

globalThis.classFixtures = {
  Vault: class Vault {
    #secret = 'kept';
    static open(callback) {
      callback(null, new this());
    }
    read(callback) {
      callback(null, this.#secret);
    }
    readSync() {
      return this.#secret;
    }
    get size() {
      return this.#secret.length;
    }
    set secret(value) {
      this.#secret = value;
    }
    toString() {
      return `Vault ${this.#secret}`;
    }
    *[Symbol.iterator]() {
      yield this.#secret;
    }
  },
  nameless: () =>
    function () {
      this.madeBy = new.target;
    },
  subclassOf: (Base) => class extends Base {},
  frozenClass: Object.freeze(class {}),
  asyncFunction: async function double(value) {
    return value * 2;
  },
  Table: class Table {
    #rows = [1, 2];
    async remove(id, hard) {
      return { id, hard, rows: this.#rows.length };
    }
    *rows() {
      yield* this.#rows;
    }
    *Rows() {
      yield* this.#rows;
    }
    async *pages(...args) {
      yield [this.#rows.length, args.length];
    }
  },
  asyncOf: (fn) =>
    async function (...args) {
      return fn.apply(this, args);
    },
  /** It answers only by its callback, as a store of connect-redis 7 does. */
  callingBack: (runs) =>
    async function load(id, cb = () => {}) {
      runs.push(id);
      cb(null, 'stored');
    },
  async receiving(next) {
    return next || this;
  },
  /** Async functions, each with the number of arguments that a call needs. */
  // prettier-ignore
  signatures: [
    [async (done) => done, 1],
    [async next => next, 1],
    [async function (a, fn) { return fn; }, 2],
    [async (a, b, CB,) => CB, 3],
    [async (onDoneCallback = (x, y) => [x, y]) => onDoneCallback, 1],
    [async ({ a, b } = {}, [c, d] = [a, b], _cb = c + d) => _cb, 3],
    [async (a = ',)\'', b = `(${a}`, c = "[", cb = b + c) => cb, 4],
    [async (a = /[/,)]\/\(/, b = 4 / 2, c = b / 2, cb = [a, c]) => cb, 4],
    [async (a /* , b) */, // it's (c,
      callback) => callback, 2],
    [{ async [String('m', 1)](a, cb) { return cb; } }.m, 2],
    [{ async 'm('(cb) { return cb; } }['m('], 1],
    [async () => ((cb) => cb)(), 0],
    [async value => (cb => cb)(value), 0],
    [async (cb, options) => [cb, options], 0],
    [async (...cb) => cb, 0],
    [async ({ cb } = {}) => cb, 0],
    [async (a = (cb) => cb) => a, 0],
    [async (a /* , cb */) => a, 0],
    [async (undone) => undone, 0],
    [async (nextPage) => nextPage, 0],
    [async (callbacks) => callbacks, 0],
    [(async (cb) => cb).bind(null), 0],
  ],
  arrowFunction: (callback) => callback(),
};
