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
  /** Async functions, whose parameters tell nothing about how they answer. */
  asyncFunctions: [
    async () => {},
    async (row, reply) => reply(row),
    async (id, force = false) => force,
    async (id, cb2) => cb2(),
    async (...args) => args,
    (async (cb) => cb()).bind(null),
  ],
  arrowFunction: (callback) => callback(),
};
