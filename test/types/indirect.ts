// Wrappers through call, apply and bind, which have types only under `strictBindCallApply`.
import promisify from 'util.promisify';
import callbackify from 'util.promisify/callbackify';
import { type Cb, expect } from './expect.js';

declare function method(this: Date, a: string, callback: Cb<number>): void;
// @ts-expect-error A wrong receiver.
promisify(method).call('text', 'a');

declare const pool: {
  query(text: string, callback: Cb<1>): void;
  query(text: string, values: unknown[], callback: Cb<2>): void;
};
const query = promisify(pool.query);
expect(query.call(pool, 'select 1')).is<Promise<1>>();
expect(query.call(pool, 'select ?', [1])).is<Promise<2>>();
expect(query.apply(pool, ['select 1'])).is<Promise<1>>();
expect(query.bind(pool)('select 1')).is<Promise<1>>();
expect(query.bind(pool, 'select 1')()).is<Promise<1>>();
expect(query.bind(pool, 'select ?')([1])).is<Promise<2>>();
expect({} as ReturnType<typeof query>).is<Promise<2>>();
// @ts-expect-error A wrong argument.
query.call(pool, 1);
// @ts-expect-error A wrong argument.
query.bind(pool, 1);

declare function optional(a: string, b?: number): PromiseLike<boolean>;
callbackify(optional).call(undefined, 'a', 1, (error, value) => expect(value).is<boolean>());

declare function hash(text: string, done?: Cb<string>, progress?: (percent: number) => void): void;
expect(promisify(hash).call(undefined, 'a')).is<Promise<string>>();
expect(promisify(hash).bind(undefined, 'a')()).is<Promise<string>>();
