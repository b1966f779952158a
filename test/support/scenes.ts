// Tools for programs that change the process before the package loads.

/** Drops the package's files from `require.cache`. */
export function forget() {
  Object.keys(require.cache)
    .filter((file) => !/node_modules|[\\/]test[\\/](?:support|suites|programs)/.test(file))
    .forEach((file) => delete require.cache[file]);
}

/** Loads an entry point anew, with all that is behind it. */
export function fresh(entry) {
  forget();
  return require(`../../${entry}`);
}

/** A wrapper with none of the original's tags, as a spy or a DOM emulator makes. */
export function plainWrapper(original) {
  return (...args) => original(...args);
}

/** Runs `action` while `holder[name]` is `value`. */
export function withReplaced(holder, name, value, action) {
  const saved = holder[name];
  holder[name] = value;
  try {
    return action();
  } finally {
    holder[name] = saved;
  }
}

/** A promisify as people write one. It tags its wrappers if it is given a `custom` key. */
export function handWritten(custom) {
  function promisify(original) {
    const wrapper =
      (custom && original[custom]) ||
      ((...args) =>
        new Promise((resolve, reject) => {
          original(...args, (error, value) => (error ? reject(error) : resolve(value)));
        }));
    return custom
      ? Object.defineProperty(wrapper, custom, { value: wrapper, configurable: true })
      : wrapper;
  }
  promisify.custom = custom;
  return promisify;
}
