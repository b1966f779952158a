// Real classes, which the compiler would turn into functions. Only engines with private fields load
// this.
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
  arrowFunction: (callback) => callback(),
};
