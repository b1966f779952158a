// Hermes exits on an uncaught error, so the harness reads this program's outcome from outside.
require('../../callbackify')(() => Promise.resolve())(() => {
  globalThis.print('called');
  throw new Error('from the callback');
});
