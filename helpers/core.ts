// What the entry points use of the helpers. The build links all that this file reaches into one file.
export { collectNamed, errorFirstWith, nodeCallback } from './callbacks';
export { assertFunction, codedError, invalid } from './errors';
export { findForm, findNames, setForm } from './forms';
export { hostCanServe, nextTick, util } from './host';
export { install } from './install';
export { apply, ownKeys, setPrototypeOf } from './intrinsics';
export { customKey, customKeys, isSound, namesKey } from './keys';
export { mirror } from './mirror';
export { globalPromise } from './promise';
export { copyOwnProperties, define } from './properties';
export { wrap } from './wrap';
