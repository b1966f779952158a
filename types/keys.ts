// The types of the two keys. Users' compilers read this file, with or without @types/node.

/** @ts-ignore Node's type for the `custom` symbol, or `any` without @types/node. */
type NodeCustomKey = typeof import('node:util').promisify.custom;

declare const ownCustomKey: unique symbol;
declare const ownNamesKey: unique symbol;

/** The type of `promisify.custom`. It is Node's where that is known, so each promisify sees the other's tags. */
export type CustomKey = [unknown] extends [NodeCustomKey] ? typeof ownCustomKey : NodeCustomKey;

/** The type of `promisify.customPromisifyArgs`. */
export type NamesKey = typeof ownNamesKey;
