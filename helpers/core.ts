// What the entry points use of the helpers. The build links all that this file reaches into one file.
export { collectNamed, errorFirstWith, nodeCallback } from './calls/callbacks';
export { assertFunction, codedError, invalid } from './errors/coded';
export { findForm, findNames, setForm } from './forms/look-up';
export { hostCanServe, nextTick, util } from './host/runtime';
export { install } from './host/install';
export { apply, ownKeys, setPrototypeOf } from './language/built-ins';
export { customKey, customKeys, isSound, namesKey } from './forms/tags';
export { mirror } from './language/mirror';
export { globalPromise } from './errors/global-promise';
export { copyOwnProperties, define } from './language/properties';
export { wrap } from './calls/wrap';
