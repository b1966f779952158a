// tape cannot load under --frozen-intrinsics. Bundles alias `tape` to the stand-in too.
export const test = Object.isExtensible(Object.prototype)
  ? require('tape')
  : require('./small-tape');
