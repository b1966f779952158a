// Tells a callback from a listener that follows it, such as `(percent) => void`. Every list matches
// the first member of these unions, so they have an answer for a type parameter too.

/**
 * How like an error the first parameter of a list's last function is: a `number` for each of
 * `message` and `stack` that it is known to have, and else `unknown`. Their `length` is read, since
 * a field itself may be a type parameter.
 */
type ErrorFields<List> =
  Required<List> extends
    | unknown[]
    | [
        ...unknown[],
        (error: {
          message?: { length: infer Message };
          stack?: { length: infer Stack };
        }) => unknown,
      ]
    ? [Message, Stack]
    : never;

/**
 * The parameters of a list's last function, whatever else may go in its place. Inferred as a
 * method's, those of several functions make a union.
 */
export type LastParameters<List> =
  Required<List> extends
    unknown[] | [...unknown[], { last(...args: infer Parameters): unknown }['last']]
    ? Parameters
    : never;

/** Whether `Start` ends in a function that is more like a callback than the last of `Whole`. */
export type PrecedesListener<Start, Whole> =
  ErrorFields<Whole> extends ErrorFields<Start> ? false : true;
