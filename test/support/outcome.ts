/** A system error's code. The codes for bad arguments came with Node 8 to 10, and are left out. */
function systemCode(error) {
  return /^E(?!RR_)[A-Z\d]+$/.test(error.code) ? ` ${error.code}` : '';
}

/** Resolves how a call ends, such as `throws`, `rejects EACCES` or `resolves`. */
export function outcomeOf(start) {
  let promise;
  try {
    promise = start();
  } catch (error) {
    return Promise.resolve(`throws${systemCode(error)}`);
  }
  return promise.then(
    () => 'resolves',
    (error) => `rejects${systemCode(error)}`,
  );
}
