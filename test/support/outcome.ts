/** The most that an error tells of its cause, short of its message. */
function causeOf({ signal, code, name }) {
  return typeof code === 'number' ? `exit code ${code}` : signal || code || name;
}

/** Resolves how a call ends, such as `throws TypeError`, `rejects EACCES` or `resolves`. */
export function outcomeOf(start) {
  let promise;
  try {
    promise = start();
  } catch (error) {
    return Promise.resolve(`throws ${causeOf(error)}`);
  }
  return promise.then(
    () => 'resolves',
    (error) => `rejects ${causeOf(error)}`,
  );
}
