// Reads the type of the options that a call gives.

/** The known options, with any other that is given made a compile error that names it. */
export type Exactly<Given, Known> = Known & { [Name in Exclude<keyof Given, keyof Known>]: `The option '${Name & string}' is unknown` };

/** The value of an option that is certainly given, or else `undefined`. */
export type Option<Options, Name extends string> = Options extends Record<Name, infer Value> ? Value : undefined;
