/** The items of `args` from `start` up to `end`. Those past its last are `undefined`. */
export function range(args: ArrayLike<unknown>, start: number, end: number): unknown[] {
  const items: unknown[] = [];
  for (let index = start; index < end; index++) {
    items[index - start] = args[index];
  }
  return items;
}
