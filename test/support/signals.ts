// Abort signals for every runtime.
import { lacks } from './runtime';

/** The runtime's own controller, or the least that a polyfill has. */
export function controller() {
  if (!lacks.abortSignals) {
    return new AbortController();
  }
  let listener;
  const signal = {
    aborted: false,
    addEventListener(type, given) {
      listener = given;
    },
    removeEventListener() {
      listener = undefined;
    },
  };
  return {
    signal,
    abort(reason) {
      signal.aborted = true;
      signal.reason = reason;
      listener?.();
    },
  };
}

/** An imitation that takes no options, and walks its very list of listeners as it aborts. */
export function imitation() {
  const listeners = [];
  const signal = {
    aborted: false,
    addEventListener(type, listener) {
      listeners.push(listener);
    },
    removeEventListener(type, listener) {
      listeners.splice(listeners.indexOf(listener), 1);
    },
  };
  function abort() {
    signal.aborted = true;
    listeners.forEach((listener) => listener());
  }
  return { signal, abort, listeners };
}
