// tape cannot load under --frozen-intrinsics. Bundles alias `tape` to the stand-in too.
export const test = Object.isFrozen(Object.prototype) ? require('./small-tape') : require('tape');
