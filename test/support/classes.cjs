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
  },
  asyncOf: (fn) =>
    async function (...args) {
      return fn.apply(this, args);
    },
  arrowFunction: (callback) => callback(),
};
