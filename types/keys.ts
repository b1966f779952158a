// The types of the two keys. Users' compilers read this file, with or without @types/node.

/** @ts-ignore Node's type for the `custom` symbol, or `any` without @types/node. */
type NodeCustomKey = typeof import('util').promisify.custom;

export declare const ownCustomKey: unique symbol;
export declare const ownNamesKey: unique symbol;

/**
 * The type of `promisify.custom`. It is Node's where that is a unique symbol, so each promisify
 * sees the other's tags.
 */
export type CustomKey = [symbol] extends [NodeCustomKey] ? typeof ownCustomKey : NodeCustomKey;

/** The type of `promisify.customPromisifyArgs`. */
export type NamesKey = typeof ownNamesKey;
