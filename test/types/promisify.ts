import promisify, { type Promisified } from 'util.promisify';
import { type Cb, expect } from './expect.js';

// Arguments.
declare function none(callback: Cb<string>): void;
declare function nine(
  a: 1,
  b: 2,
  c: 3,
  d: 4,
  e: 5,
  f: 6,
  g: 7,
  h: 8,
  i: 9,
  callback: Cb<string>,
): void;
declare function rest(...args: [first: string, ...more: number[], callback: Cb<boolean>]): void;
declare function method(this: Date, a: string, callback: Cb<number>): void;
expect(promisify(none)).is<() => Promise<string>>();
expect(promisify(nine)).is<
  (a: 1, b: 2, c: 3, d: 4, e: 5, f: 6, g: 7, h: 8, i: 9) => Promise<string>
>();
expect(promisify(rest)).is<(first: string, ...more: number[]) => Promise<boolean>>();
expect(promisify(method)).is<(this: Date, a: string) => Promise<number>>();
// @ts-expect-error A wrong argument.
promisify(rest)('a', 'b');
// @ts-expect-error The callback is not the caller's to give.
promisify(none)(() => {});
// @ts-expect-error Not a function.
promisify({});

// Overloads.
declare function many(a: 1, callback: Cb<'1'>): void;
declare function many(a: 2, callback: Cb<'2'>): void;
declare function many(sync: true): string;
declare function many(a: 3, callback: Cb<'3'>): void;
declare function many(a: 4, callback: Cb<'4'>): void;
declare function many(a: 5, callback: Cb<'5'>): void;
declare function many(a: 6, callback: Cb<'6'>): void;
declare function many(a: 7, b: string, callback: Cb<'7'>): void;
declare function many(a: number, callback: Cb<string>): void;
declare function many(): void;
expect(promisify(many)(1)).is<Promise<'1'>>();
expect(promisify(many)(4)).is<Promise<'4'>>();
expect(promisify(many)(7, 'b')).is<Promise<'7'>>();
expect(promisify(many)(9)).is<Promise<string>>();
// @ts-expect-error The overload with no callback is passed over.
promisify(many)(true);
// @ts-expect-error So is the one with no argument.
promisify(many)();

// Results.
declare function noValue(callback: (error?: Error) => void): void;
declare function noParameter(callback: () => void): void;
declare function optionalValue(callback: (error: Error | null, value?: number) => void): void;
declare function twoValues(callback: (error: Error | null, a: number, b: string) => void): void;
declare function optionalCallback(a: string, b?: number, callback?: Cb<Date>): void;
declare function bareCallback(a: string, callback: Function): void;
declare function loose(...args: any[]): void;
declare const union:
  ((a: string, callback: Cb<1>) => void) | ((a: string, callback: Cb<2>) => void);
expect(promisify(noValue)()).is<Promise<void>>();
expect(promisify(noParameter)()).is<Promise<void>>();
expect(promisify(optionalValue)()).is<Promise<number | undefined>>();
expect(promisify(twoValues)()).is<Promise<number>>();
expect(promisify(optionalCallback)).is<(a: string, b?: number) => Promise<Date>>();
expect(promisify(bareCallback)).is<(a: string) => Promise<unknown>>();
expect(promisify(loose)(1, 2)).is<Promise<any>>();
expect(promisify(loose as Function)(1, 2)).is<Promise<any>>();
expect(promisify(loose as any)(1, 2)).is<Promise<any>>();
expect(promisify(union)('a')).is<Promise<1> | Promise<2>>();
expect(promisify(promisify(nine))).is<ReturnType<typeof promisify<typeof nine>>>();
declare function promising(data: unknown): Promise<1>;
expect(promisify(promising)).is<typeof promising>();

// Tags.
function tagged(callback: Cb<string>) {}
const form = (a: number) => Promise.resolve(true);
tagged[promisify.custom] = form;
expect(promisify(tagged)).is<(a: number) => Promise<boolean>>();

function named(callback: (error: Error | null, a: number, b: string) => void) {}
const names = ['count', 'text'] as const;
named[promisify.customPromisifyArgs] = names;
expect(promisify(named)()).is<Promise<{ count: number; text: string }>>();

// A callback in place of an earlier parameter.
declare function read(
  path: string,
  options: { raw: true } | Cb<number>,
  callback?: Cb<number>,
): void;
expect(promisify(read)('a')).is<Promise<number>>();
expect(promisify(read)('a', { raw: true })).is<Promise<number>>();
// @ts-expect-error The path is missing.
promisify(read)();

// An optional function before the callback is not it, and nor is one that takes a callback itself.
declare function copy(
  path: string,
  progress?: (percent: number, bytes: number) => void,
  callback?: Cb<Date>,
): void;
expect(promisify(copy)).is<
  (path: string, progress?: (percent: number, bytes: number) => void) => Promise<Date>
>();
type GetKey = (header: { alg: string }, callback: Cb<string>) => void;
declare function verify(token: string, key: string | GetKey, options?: object): string;
declare function verify(token: string, key: string | GetKey, callback?: Cb<object>): void;
expect(promisify(verify)('token', 'key')).is<Promise<object>>();
// @ts-expect-error The key is missing.
promisify(verify)('token');
declare function handlerOf(options: { raw: true } | Cb<() => 1>, callback?: Cb<() => 1>): void;
expect(promisify(handlerOf)()).is<Promise<() => 1>>();

declare function sign(
  key: string | ((header: unknown, callback: Function) => void),
  callback?: Cb<1>,
): void;
// @ts-expect-error The key is missing.
promisify(sign)();

// A listener after the callback is not it.
type Listened<Callback, Listener> = (text: string, done?: Callback, listener?: Listener) => void;
declare const hash: Listened<Cb<string>, (percent: number) => void>;
expect(promisify(hash)('a')).is<Promise<string>>();
expect(promisify(hash)('a', () => {})).is<Promise<void>>();
const hashing: (text: string) => Promise<string> = promisify(hash);
const hashingByName: Promisified<typeof hash> = promisify(hash);
// @ts-expect-error The text is missing.
promisify(hash)();

function listened<T>(
  line: Listened<Cb<1>, (line: string) => void>,
  pair: Listened<Cb<1>, (loaded: number, total: number) => void>,
  bare: Listened<Cb<1>, () => void>,
  entry: Listened<Cb<1>, (entry: { message: string }) => void>,
  item: Listened<Cb<1>, (item: T) => void>,
  envelope: Listened<Cb<1>, (envelope: { message: T }) => void>,
  plainError: Listened<(error: { message: string } | null, value: 1) => void, (n: number) => void>,
  orOptions: Listened<T | Cb<1>, (percent: number) => void>,
  two: (text: string, done?: Cb<1>, onStart?: () => void, onLine?: (line: string) => void) => void,
  later: (text: string, salt?: T, done?: Cb<1>, listener?: (percent: number) => void) => void,
  open: Listened<Cb<T>, (percent: number) => void>,
  either: Listened<Cb<1> | Cb<2>, (percent: number) => void>,
) {
  expect(promisify(line)('a')).is<Promise<1>>();
  expect(promisify(pair)('a')).is<Promise<1>>();
  expect(promisify(bare)('a')).is<Promise<1>>();
  expect(promisify(entry)('a')).is<Promise<1>>();
  expect(promisify(item)('a')).is<Promise<1>>();
  expect(promisify(envelope)('a')).is<Promise<1>>();
  expect(promisify(plainError)('a')).is<Promise<1>>();
  expect(promisify(orOptions)('a')).is<Promise<1>>();
  expect(promisify(two)('a')).is<Promise<1>>();
  expect(promisify(later)('a', undefined)).is<Promise<1>>();
  expect(promisify(either)('a')).is<Promise<1 | 2>>();
  const result: Promise<T> = promisify(open)('a');
}

// These pairs of functions are no callback and listener, so the last is the callback.
declare const each: Listened<Cb<'row'>, Cb<number>>;
expect(promisify(each)).is<(text: string, onRow?: Cb<'row'>) => Promise<number>>();
declare const eachQuietly: Listened<Cb<'row'>, (error?: Error) => void>;
expect(promisify(eachQuietly)).is<(text: string, onRow?: Cb<'row'>) => Promise<void>>();
declare function eachUpTo(text: string, onRow?: Cb<'row'>, limit?: number, done?: Cb<1>): void;
expect(promisify(eachUpTo)).is<(text: string, onRow?: Cb<'row'>, limit?: number) => Promise<1>>();
declare const guarded: Listened<(error: Error) => void, (error: unknown, value: 1) => void>;
expect(promisify(guarded)).is<(text: string, onError?: (error: Error) => void) => Promise<1>>();
declare const sorted: Listened<(a: any, b: any) => number, (error: any, value: 1) => void>;
expect(promisify(sorted)).is<(text: string, compare?: (a: any, b: any) => number) => Promise<1>>();

function unlistened<T, Args extends unknown[]>(
  options: Listened<T | Cb<1>, Cb<1>>,
  looseError: Listened<T | Cb<1>, (error: any, value: 1) => void>,
  envelope: Listened<
    (envelope: { message: T }, count: number) => void,
    (error: any, value: 1) => void
  >,
  spread: Listened<(...args: Args) => void, Cb<1>>,
  value: T,
): Promise<1>[] {
  expect(promisify(envelope)).is<
    (text: string, onMessage?: (envelope: { message: T }, count: number) => void) => Promise<1>
  >();
  return [
    promisify(options)('a'),
    promisify(options)('a', value),
    promisify(looseError)('a'),
    promisify(looseError)('a', value),
    promisify(envelope)('a'),
    promisify(spread)('a'),
  ];
}

// A callback before a rest parameter.
declare function tick(callback: Cb<1>, ...args: any[]): void;
expect(promisify(tick)()).is<Promise<1>>();

// A last overload that takes anything, and overloads that look alike.
declare function anything(a: string, callback: Cb<1>): void;
declare function anything(...rest: unknown[]): unknown;
expect(promisify(anything)('a')).is<Promise<1>>();
expect(promisify(anything)(1, 2)).is<Promise<unknown>>();
declare function alike(a: 0, callback: Cb<0>): void;
declare function alike(a: 1, callback: Cb<1>): void;
declare function alike(a: 2, callback: Cb<2>): void;
declare function alike(a: 2, callback: Cb<2>): void;
declare function alike(a: 3, callback: Cb<3>): void;
expect(promisify(alike)(0)).is<Promise<0>>();

// A function written in the call.
expect(promisify((a: string, done) => done(null, 1))).is<(a: string) => Promise<any>>();
expect(promisify(function (a: string, b?: number, done?: Cb<1>) {})).is<
  (a: string, b?: number) => Promise<1>
>();

// An original whose type is a type parameter, or has one.
function forward<F extends (...args: any[]) => void>(fn: F): Promisified<F> {
  return promisify(fn);
}
expect(forward(many)(4)).is<Promise<'4'>>();
function callOne<F extends (id: number, callback: Cb<string>) => void>(fn: F): Promise<string> {
  return promisify(fn)(1);
}
function withValue<T>(fn: (value: T, extra?: number, callback?: (error?: Error) => void) => void) {
  return promisify(fn);
}
expect(withValue<Date>(() => {})(new Date())).is<Promise<void>>();
function callWith<T>(fn: (value: T, other?: T, callback?: Cb<T>) => void, value: T): Promise<T> {
  return promisify(fn)(value).then(() => promisify(fn).call(undefined, value, value));
}
function callOverloaded<T>(
  fn: { (id: T, callback: Cb<T>): void; (id: T, other: T, more?: 1, callback?: Cb<T[]>): void },
  id: T,
) {
  const results: [Promise<T>, Promise<T[]>] = [promisify(fn)(id), promisify(fn)(id, id, 1)];
}
function withArgs<Args extends unknown[], T>(fn: (...args: [...Args, Cb<T>]) => void) {
  return promisify(fn);
}
expect(withArgs(nine)).is<
  (a: 1, b: 2, c: 3, d: 4, e: 5, f: 6, g: 7, h: 8, i: 9) => Promise<string>
>();

// A generic original stays generic.
declare function generic<T>(value: T, callback: Cb<T>): void;
expect(promisify(generic)('a' as string)).is<Promise<string>>();
expect(promisify<typeof generic>(generic)('a')).is<Promise<unknown>>();
expect(promisify<typeof many>(many)(4)).is<Promise<'4'>>();
declare function genericPair<T>(
  value: T,
  callback: (error: Error | null, value: T, count: number) => void,
): void;
expect(promisify(genericPair)(new Date())).is<Promise<Date>>();
expect(promisify(generic<string>)('a')).is<Promise<string>>();
const kept = promisify(generic) as <T>(value: T) => Promise<T>;
expect(kept(1)).is<Promise<number>>();
