import { NativeArray } from './built-ins';

/** The items of `args` from `start` up to `end`. Those past its last are `undefined`. */
export function range(args: ArrayLike<unknown>, start: number, end: number): unknown[] {
  // Made at its size, since an empty array grows by 17 places at its first item.
  const items: unknown[] = new NativeArray(end > start ? end - start : 0);
  for (let index = start; index < end; index++) {
    items[index - start] = args[index];
  }
  return items;
}
