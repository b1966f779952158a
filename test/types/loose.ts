// Where the compiler knows less, so do the types. Without `strictBindCallApply`, `call`, `apply` and
// `bind` give `any`. Without `strictNullChecks`, an option that is written as `undefined` is `any`,
// so `suffix` and fromPromise's `arity` must be left out instead.
// Wrappers that can be called only without `strictNullChecks`. With it, the compiler cannot tell
// whether a type parameter takes `undefined`, and so whether its argument may be left out.
import { promisifyAll, promisifyWith } from 'util.promisify/adapters';
import { type Cb, expect } from './expect.js';

function generic<T>(
  value: T,
  required: (value: T, callback: Cb<1>) => void,
  optional: (value?: T, callback?: Cb<1>) => void,
  last: (callback: Cb<1>, key: string, value: T) => void,
) {
  expect(promisifyWith(optional, { position: 1 })(value)).is<Promise<1>>();
  expect(promisifyWith(required, { position: 1 })(value)).is<Promise<1>>();
  expect(promisifyWith(last, { position: 0 })('key', value)).is<Promise<1>>();
  expect(promisifyWith(required, { arity: 1 })).is<(value?: T) => Promise<1>>();
  expect(promisifyWith(required, { arity: 1 }).call(null, value)).is<any>();
  expect(promisifyAll({ required }, { include: ['required'], position: 1 }).required(value)).is<
    Promise<1>
  >();
  const annotated: (value: T) => Promise<1> = promisifyWith(optional, { position: 1 });
  // @ts-expect-error A wrong argument.
  promisifyWith(required, { arity: 1 })('text');
}
