// Facts about the runtime, found without the product's help.
const versions = (typeof process === 'object' && process.versions) || {};

export const isBun = !!versions.bun;
export const isDeno = !!versions.deno;
export const isNode = !!versions.node && !isBun && !isDeno;

/** Whether this is Node at `version` or later. Bun and Deno count as the Node that they report. */
export function nodeAtLeast(version) {
  const have = (versions.node || '0').split('.').map(Number);
  const want = String(version).split('.').map(Number);
  const differs = want.map((part, index) => have[index] - part).filter(Boolean);
  return !!versions.node && !(differs[0] < 0);
}

/** The third kind of host: its `promisify.custom` is the registered symbol. */
export const hostIsSound = nodeAtLeast('13.12') || (nodeAtLeast('12.16.2') && !nodeAtLeast(13));

/** Reasons to skip a test, each `false` where the test can run. */
export const lacks = {
  symbols: typeof Symbol !== 'function' && 'this engine has no symbols',
  proxy: typeof Proxy !== 'function' && 'this engine has no Proxy',
  bigint: typeof BigInt !== 'function' && 'this engine has no BigInt',
  setImmediate: typeof setImmediate !== 'function' && 'this runtime has no setImmediate',
  delays:
    typeof HermesInternal === 'object' && "the timers of Hermes's command line ignore their delay",
  partialDescriptors:
    typeof HermesInternal === 'object' &&
    'Hermes 0.12 fills in the descriptor that a Proxy is given',
  functionNames:
    !Object.getOwnPropertyDescriptor(() => {}, 'length').configurable &&
    'this engine fixes name and length',
  mutableBuiltIns: Object.isFrozen(Object.prototype) && 'the built-ins are frozen',
  stackHeadings:
    new Error('text').stack.indexOf('Error: text') !== 0 && "this engine's stacks have no heading",
  abortSignals: typeof AbortController !== 'function' && 'this runtime has no AbortController',
  protoKeys: !Object.setPrototypeOf && 'this engine treats every __proto__ as the prototype',
};
