import { isNode, nodeAtLeast } from './runtime';
import { test } from './test';

/** Returns a `test` whose names say which subject they are about. */
export function testsOf(subject) {
  return (name, ...rest) => test(`${subject}: ${name}`, ...rest);
}

/** The reason for which `promise` rejects. Fails the test if it resolves. */
export function reasonOf(promise) {
  return new Promise((resolve, reject) => {
    promise.then(() => reject(new Error('expected a rejection')), resolve);
  });
}

/** What `action` throws. Fails the test if it returns. */
export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('expected a throw');
}

/** Asserts that `action` throws a TypeError with this code, and a message that has `text`. */
export function refuses(t, action, code, text) {
  const error = thrownBy(action);
  t.deepEqual([error instanceof TypeError, error.code], [true, code], `${code} for ${text}`);
  t.ok(error.message.indexOf(text) >= 0, `${error.message} has ${text}`);
}

/** Resolves the `this` and arguments with which `start` has its callback called. */
export function answerOf(start) {
  return new Promise((resolve) => {
    start(function (...args) {
      resolve({ receiver: this, args });
    });
  });
}

/** A callback-style function that gives `answer` as its callback's arguments. */
export function answering(...answer) {
  return (...args) => {
    args[args.length - 1](...answer);
  };
}

/** A callback-style function whose result is its `this` and its other arguments. */
export function echo(...args) {
  const callback = args.pop();
  callback(null, { receiver: this, args });
}

export function pause(milliseconds) {
  return new Promise((resolve) => {
    setTimeout(() => resolve(), milliseconds);
  });
}

export function inherit(object, prototype) {
  if (Object.setPrototypeOf) {
    return Object.setPrototypeOf(object, prototype);
  }
  object.__proto__ = prototype;
  return object;
}

/** Sets a property even where an inherited one is read-only. */
export function attach(object, key, value) {
  return Object.defineProperty(object, key, { value, configurable: true, writable: true });
}

function broken() {
  throw new Error('a replaced built-in was called');
}

/** Runs `action` while every object, and so every descriptor, inherits this field. */
export function withInherited(field, action) {
  Object.prototype[field] = broken;
  try {
    return action();
  } finally {
    delete Object.prototype[field];
  }
}

/**
 * Runs `action` while the built-ins that a library could lean on all throw, and descriptors are
 * polluted.
 */
export function withBrokenBuiltIns(action) {
  const places = [
    [Function.prototype, ['call', 'apply', 'bind']],
    // Old Node's own getOwnPropertyNames and nextTick use the other array methods.
    [
      Array.prototype,
      isNode && !nodeAtLeast(10)
        ? ['slice']
        : ['slice', 'push', 'concat', 'indexOf', 'forEach', 'filter'],
    ],
    [
      Object,
      [
        'defineProperty',
        'defineProperties',
        'getOwnPropertyDescriptor',
        'getOwnPropertyNames',
        'getPrototypeOf',
        'create',
      ],
    ],
  ];
  const saved = [];
  places.forEach(([holder, names]) =>
    names.forEach((name) => saved.push({ holder, name, value: holder[name] })),
  );

  for (const { holder, name } of saved) {
    holder[name] = broken;
  }
  try {
    return withInherited('get', action);
  } finally {
    for (const { holder, name, value } of saved) {
      holder[name] = value;
    }
  }
}
