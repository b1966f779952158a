import { pause } from './tools';

const isNodeLike = typeof process === 'object';

export const needsUncaught = {
  skip:
    !isNodeLike &&
    typeof addEventListener !== 'function' &&
    'an uncaught error ends Hermes, so a run of its own checks this',
};

/**
 * Runs `action`, waits, and resolves the uncaught errors and unhandled rejections that followed.
 */
export async function troubleFrom(action) {
  const trouble = { uncaught: [], unhandled: [] };
  const listen = (list, field) => (event) => {
    list.push(isNodeLike ? event : event[field]);
    return isNodeLike || event.preventDefault();
  };
  const listeners = isNodeLike
    ? { uncaughtException: listen(trouble.uncaught), unhandledRejection: listen(trouble.unhandled) }
    : {
        error: listen(trouble.uncaught, 'error'),
        unhandledrejection: listen(trouble.unhandled, 'reason'),
      };
  const names = Object.keys(listeners);

  names.forEach((name) =>
    isNodeLike ? process.on(name, listeners[name]) : addEventListener(name, listeners[name]),
  );
  action();
  await pause(50);
  names.forEach((name) =>
    isNodeLike
      ? process.removeListener(name, listeners[name])
      : removeEventListener(name, listeners[name]),
  );
  return trouble;
}
