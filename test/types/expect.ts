type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** `expect(value).is<T>()` compiles only if the value's type is exactly `T`. */
export declare function expect<Actual>(value: Actual): {
  is<Expected>(
    ...mismatch: Same<Actual, Expected> extends true ? [] : [actual: Actual, expected: Expected]
  ): void;
};

/**
 * For the few results that depend on `strictNullChecks`, without which every type takes
 * `undefined`.
 */
export type StrictOr<Strict, Loose> = undefined extends string ? Loose : Strict;

export type Cb<Value> = (error: Error | null, value: Value) => void;

export interface SystemError extends Error {
  code?: string | undefined;
  errno?: number | undefined;
  path?: string | undefined;
  syscall?: string | undefined;
}

/** The callback of a callbackified function with at most one argument. */
export type NodeCb<Value> = (error: any, value: Value) => void;

// @ts-expect-error The check itself can fail: `any` is not `string`.
expect(JSON.parse('')).is<string>();
