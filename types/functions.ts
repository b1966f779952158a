// The kinds of function that the package deals in.

/** Any function, as the implementation sees one. */
export type Callable = (this: any, ...args: any[]) => unknown;

/** A promise's `resolve` or `reject`. */
export type Settle = (outcome: unknown) => void;

/**
 * What may be passed as an original: anything that has a call signature, or is typed `Function`.
 */
export type AnyFunction = Function;

/**
 * The same, as a constraint. The second member types the parameters of a function that is written
 * in the call.
 */
export type Candidate = AnyFunction | ((...args: any[]) => unknown);
