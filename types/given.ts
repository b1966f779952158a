// Reads the type of the options that a call gives.

/** The known options, with any other that is given made a compile error that names it. */
export type Exactly<Given, Known> = Known & {
  [Name in Exclude<keyof Given, keyof Known>]: `The option '${Name & string}' is unknown`;
};

/** Whether `strictNullChecks` is off. Every type then accepts `undefined`. */
export type NullsAreLoose = undefined extends string ? true : false;

/**
 * An option that is not given. Without `strictNullChecks`, `undefined` would pass for any value.
 */
export type Absent = NullsAreLoose extends true ? void : undefined;

/** The value of an option that is certainly given, or else `Absent`. */
export type Option<Options, Name extends string> =
  Options extends Record<Name, infer Value> ? Value : Absent;

/** Whether an option is given. */
export type IsGiven<Options, Name extends string> = [Option<Options, Name>] extends [Absent]
  ? false
  : true;
