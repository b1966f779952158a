/**
 * Gives an entry point its properties, non-enumerable. The package is slow to load, so only `index`
 * files use this.
 */
export const attach = require('define-properties') as (target: object, properties: object) => void;
