/** `Object.keys`. */
export const keys = require('object-keys') as (object: object) => string[];
