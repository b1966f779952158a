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

/**
 * `T`, without the name of the alias that it stands in. A library's declarations would import that
 * name, from a file that its users' compilers may be too old to read. A generic alias gets its name
 * back where it is imported, so another file spells the type out.
 */
export type Unnamed<T> = T;
