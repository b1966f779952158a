/**
 * What `path` leads to from `start`, or `undefined`. It is the one way to read a core module: a
 * test's mock of one may lack any part, or throw when a part is read.
 */
export function peek(start: unknown, path: PropertyKey[]): unknown {
  let value = start;
  try {
    for (const name of path) {
      value = (value as Record<PropertyKey, unknown> | undefined)?.[name];
    }
    return value;
  } catch {
    return undefined;
  }
}
