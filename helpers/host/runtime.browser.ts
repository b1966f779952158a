// Stands in for host.ts in the browser build, where there is no `util` and no `process`.

// `has-symbols` would add a sixth to the size of a bundle.
export const hasSymbols = typeof Symbol === 'function' && typeof Symbol.iterator === 'symbol';
export const util = undefined;
export const nextTick = undefined;
export const hostCustomKey = undefined;
export const hostNamesKey = undefined;
export const hostCanServe = () => false;
export const warnIfPromise = undefined;
