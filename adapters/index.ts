export { asCallback, fromCallback, fromPromise } from './dual';
export { promisifyAll } from './promisify-all';
export { promisifyWith } from './promisify-with';
export type { FromCallback, FromPromise, PromisifiedWith, PromisifyAllOptions, PromisifyWithOptions, Style } from '../types/promisify-with';
export type { PromisifiedAll } from '../types/promisify-all';
