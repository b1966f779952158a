export { asCallback } from './as-callback';
export { fromCallback } from './from-callback';
export { fromPromise } from './from-promise';
export { promisifyAll } from './promisify-all';
export { promisifyWith } from './promisify-with';
export type { FromCallback, FromPromise } from '../types/dual';
export type { PromisifyAllOptions, PromisifyWithOptions, Style } from '../types/options';
export type { PromisifiedAll } from '../types/promisify-all';
export type { PromisifiedWith } from '../types/promisify-with';
