import { asCallback, fromCallback, fromPromise } from 'util.promisify/adapters';
import { type Cb, expect, type StrictOr } from './expect.js';

declare function load(id: number, callback?: Cb<string>): 'plain';
expect(fromCallback(load)(1)).is<Promise<string>>();
expect(fromCallback(load)(1, (error, value) => expect(value).is<string>())).is<'plain'>();
// @ts-expect-error A wrong argument.
fromCallback(load)('1');

declare function hash(
  text: string,
  done?: Cb<string>,
  progress?: (percent: number) => void,
): 'plain';
declare const done: Cb<string>;
expect(fromCallback(hash)('a')).is<Promise<string>>();
fromCallback(hash)('a', done);
fromCallback(hash)('a', (error, value) => expect(value).is<string>());
expect(fromCallback(hash)('a', done, (percent) => expect(percent).is<number>())).is<'plain'>();

declare function find(id: number, limit?: number): Promise<string>;
expect(fromPromise(find)(1)).is<Promise<string>>();
expect(fromPromise(find)(1, 2)).is<Promise<string>>();
expect(fromPromise(find)(1, (error, value) => expect(value).is<string>())).is<void>();
fromPromise(find)(1, (error) => expect(error).is<Error | null>());
// @ts-expect-error It returns no promise.
fromPromise(load);

declare function filter(keep: (item: number) => boolean): Promise<number[]>;
const dual = fromPromise(filter, { arity: 1 });
expect(dual((item) => item > 0)).is<Promise<number[]>>();
expect(
  dual(
    (item) => item > 0,
    (error, items) => expect(items).is<number[]>(),
  ),
).is<void>();
dual(Boolean, (error) => expect(error).is<Error | null>());
// @ts-expect-error An unknown option.
fromPromise(filter, { arity: 1, position: 1 });

fromPromise(async (a: string) => 1)('a', (error, value) => expect(value).is<number>());

declare const maybe: Cb<string> | undefined;
expect(asCallback(find(1))).is<Promise<string>>();
expect(asCallback(find(1), maybe)).is<StrictOr<Promise<string> | undefined, undefined>>();
asCallback(find(1), (error) => expect(error).is<Error | null>());
expect(null! as Parameters<typeof asCallback<Promise<string>>>[1]).is<
  Cb<string> | null | undefined
>();
asCallback(
  find(1),
  function (error, value) {
    expect([this, value] as const).is<readonly [Date, string]>();
  },
  new Date(),
);
// @ts-expect-error Not a promise.
asCallback(1, () => {});
