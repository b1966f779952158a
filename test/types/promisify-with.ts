import promisify from 'util.promisify';
import { promisifyWith } from 'util.promisify/adapters';
import { type Cb, expect, type StrictOr } from './expect.js';

declare function pair(
  a: string,
  callback: (error: Error | null, count: number, text: string) => void,
): void;
expect(promisifyWith(pair, { multiArgs: false })).is<(a: string) => Promise<number>>();
expect(promisifyWith(pair, { multiArgs: true })('a')).is<Promise<[count: number, text: string]>>();
expect(promisifyWith(pair, { multiArgs: ['n', 't', 'extra'] })('a')).is<
  Promise<{ n: number; t: string; extra: undefined }>
>();

expect(promisifyWith(pair, { style: undefined, position: undefined, arity: undefined })).is<
  (a: string) => Promise<number>
>();

declare function bare(a: string, callback: (found: boolean, where: string) => void): void;
expect(promisifyWith(bare, { style: 'result-first' })).is<(a: string) => Promise<boolean>>();
expect(promisifyWith(bare, { style: 'result-first', multiArgs: true })('a')).is<
  Promise<[found: boolean, where: string]>
>();

declare function locate(
  a: string,
  succeed: (place: number) => void,
  fail?: (error: Error) => void,
): void;
declare function locateFirst(
  succeed: (place: number) => void,
  fail?: (error: Error) => void,
  options?: { fast: true },
): void;
expect(promisifyWith(locate, { style: 'success-failure' })).is<(a: string) => Promise<number>>();
expect(promisifyWith(locateFirst, { style: 'success-failure', position: 0 })).is<
  (options?: { fast: true }) => Promise<number>
>();

declare function parse(text: string, radix?: number): number;
expect(promisifyWith(parse, { style: 'sync' })).is<
  (text: string, radix?: number) => Promise<number>
>();
expect(promisifyWith(parse, { style: 'sync', arity: 1 })).is<
  StrictOr<(text: string) => Promise<number>, (text?: string) => Promise<number>>
>();
expect(promisifyWith(async () => 1, { style: 'sync' })()).is<Promise<number>>();

declare function middle(a: string, callback: Cb<Date>, b: number): void;
declare function first(callback: Cb<Date>, ...rest: number[]): void;
expect(promisifyWith(middle, { position: 1 })).is<
  StrictOr<(a: string, b: number) => Promise<Date>, (a?: string, b?: number) => Promise<Date>>
>();
expect(promisifyWith(first, { position: 0 })).is<(...rest: number[]) => Promise<Date>>();

declare function gap(a: string, options: object | undefined, callback: Cb<1>): void;
expect(promisifyWith(gap, { arity: 2 })).is<
  StrictOr<
    (a: string, options?: object) => Promise<1>,
    (a?: string, options?: object) => Promise<1>
  >
>();
expect(promisifyWith(gap, { position: 2 })('a')).is<Promise<1>>();
// @ts-expect-error Without `arity`, the omitted argument would shift the callback.
promisifyWith(gap)('a');

declare function overloaded(a: string, callback: Cb<1>): void;
declare function overloaded(a: string, b: number, callback: Cb<2>): void;
expect(['a'].map(promisifyWith(overloaded, { arity: 1 }))).is<Promise<1>[]>();
expect(promisifyWith(overloaded, { arity: 2 })).is<
  StrictOr<(a: string, b: number) => Promise<2>, (a?: string, b?: number) => Promise<2>>
>();

declare function method(this: Date, callback: Cb<1>): void;
expect(promisifyWith(method, { multiArgs: false })).is<(this: Date) => Promise<1>>();
expect(promisifyWith(method, { context: new Date() })).is<() => Promise<1>>();
expect(promisifyWith(method, { context: undefined })).is<(this: Date) => Promise<1>>();

class Db {
  declare get: (key: string, callback: Cb<number>) => void;
  declare own: (this: Db, key: string, callback: Cb<number>) => void;

  use() {
    const context = this;
    expect(promisifyWith(this.get, { context: this })('a')).is<Promise<number>>();
    expect(promisifyWith(this.get, { context, arity: 1 })('a')).is<Promise<number>>();
    expect(promisifyWith(this.get, { context, position: 1 })('a')).is<Promise<number>>();
    expect(promisifyWith(parse, { context, style: 'sync' })('a')).is<Promise<number>>();
    expect(promisifyWith(tagged, { context, arity: 1 })('a')).is<Promise<'form'>>();
    const annotated: (key: string) => Promise<number> = promisifyWith(this.get, { context });
    // @ts-expect-error A wrong argument.
    promisifyWith(this.get, { context })(1);
    // @ts-expect-error With a `this` parameter, docs/troubleshooting.md asks for the cast below.
    promisifyWith(this.own, { context })('a');
    expect(promisifyWith(this.own, { context: this as Db })('a')).is<Promise<number>>();
  }
}

function generic<T>(context: T, needsThis: (this: T, callback: Cb<1>) => void) {
  expect(promisifyWith(pair, { context })('a')).is<Promise<number>>();
  expect(promisifyWith(needsThis, { context: new Date() })).is<() => Promise<1>>();
}

declare const tagged: typeof pair & {
  [promisify.custom]: (a: string, b?: number) => Promise<'form'>;
};
expect(promisifyWith(tagged, { Promise })('a')).is<Promise<'form'>>();
expect(promisifyWith(tagged, { arity: 1 })).is<
  StrictOr<(a: string) => Promise<'form'>, (a?: string) => Promise<'form'>>
>();
declare const optional: typeof pair & { [promisify.custom]: (a?: string) => Promise<'form'> };
expect(promisifyWith(optional, { arity: 0 })).is<() => Promise<'form'>>();
expect(promisifyWith(tagged, { style: 'error-first' })('a')).is<Promise<number>>();

// @ts-expect-error An unknown option.
promisifyWith(pair, { multiArgs: true, multiargs: true });
// @ts-expect-error An unknown style.
promisifyWith(pair, { style: 'node' });
// @ts-expect-error Not a function.
promisifyWith({});

declare function run(
  sql: string,
  callback?: (this: { lastID: number }, error: Error | null) => void,
): void;
declare function request(
  url: string,
  handlers: { success(body: string): void; fail(error: Error): void },
): void;
expect(
  promisifyWith(run, {
    callback: (resolve: (id: number) => void, reject) =>
      function (error) {
        return error ? reject(error) : resolve(this.lastID);
      },
  }),
).is<(sql: string) => Promise<number>>();
expect(promisifyWith(request, { callback: (success, fail) => ({ success, fail }) })).is<
  (url: string) => Promise<unknown>
>();
expect(promisifyWith(middle, { position: 1, callback: (resolve) => () => resolve() })).is<
  StrictOr<(a: string, b: number) => Promise<unknown>, (a?: string, b?: number) => Promise<unknown>>
>();
// @ts-expect-error Not a function.
promisifyWith(run, { callback: 1 });

// The last function is the callback, unless `position` says that a listener follows it.
declare function hash(text: string, done?: Cb<string>, progress?: (percent: number) => void): void;
expect(promisifyWith(hash)('a')).is<Promise<string>>();
expect(promisifyWith(hash, { multiArgs: false })('a')).is<Promise<void>>();
expect(promisifyWith(hash, { position: 1 })('a', (percent) => expect(percent).is<number>())).is<
  Promise<string>
>();
declare function upload(
  text: string,
  done?: Cb<string>,
  progress?: (loaded: number, total: number) => void,
): void;
expect(promisifyWith(upload, { context: {} })('a')).is<Promise<number>>();
expect(promisifyWith(upload, { arity: 1 })('a')).is<Promise<number>>();
expect(promisifyWith(upload, { Promise })('a')).is<Promise<string>>();
declare function send(text: string, done: Cb<string>, progress?: (percent: number) => void): void;
// @ts-expect-error The real callback counts as an argument.
promisifyWith(send, { context: {} })('a');
expect(promisifyWith(send, { position: 1 })('a')).is<Promise<string>>();
