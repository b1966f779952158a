// Ordinary uses, in the syntax of TypeScript 3.9. They compile against Node's types, against those
// of the package that this one replaces, and against this package's. The test supplies './subject'.
import { callbackify, promisify } from './subject';

type Cb<T> = (error: Error | null, value: T) => void;

/** Compiles only if `value` is a `T`, and is not `any`. */
declare function is<T>(): <Actual extends T>(
  value: Actual,
  ...isAny: 0 extends 1 & Actual ? [never] : []
) => void;

declare function later(task: (...args: any[]) => void, delay: number): number;
declare function now(callback: Cb<number>): void;
declare function size(path: string, callback: Cb<number>): void;
declare function five(
  a: string,
  b: number,
  c: boolean,
  d: Date,
  e: string[],
  callback: Cb<RegExp>,
): void;
declare function close(callback: (error?: Error) => void): void;
declare function remove(path: string, callback: (error?: Error | null) => void): void;
declare function move(from: string, to: string, callback: (error?: Error | null) => void): void;
declare function pair(
  callback: (error: Error | null, first: string, second?: number) => void,
): void;
declare function maybe(key: string, callback?: Cb<string>): void;
declare function getHandler(callback: Cb<() => string>): void;

export async function inferred() {
  is<number>()(await promisify(now)());
  is<number>()(await promisify(size)('path'));
  is<RegExp>()(await promisify(five)('a', 1, true, new Date(), []));
  is<string>()(await promisify(pair)());
  is<string>()(await promisify(maybe)('key'));
  await promisify(close)();
  await promisify(move)('a', 'b');
  is<number[]>()(await Promise.all(['a', 'b'].map((path) => promisify(size)(path))));
  const annotated: (path: string) => Promise<number> = promisify(size);
  return annotated;
}

export async function explicit() {
  is<number>()(await promisify<number>(now)());
  is<number>()(await promisify<string, number>(size)('path'));
  is<number>()(await promisify<any, number>(size)('path'));
  is<RegExp>()(
    await promisify<string, number, boolean, Date, string[], RegExp>(five)(
      'a',
      1,
      true,
      new Date(),
      [],
    ),
  );
  is<Promise<void>>()(promisify<string>(remove)('path'));
  is<Promise<void>>()(promisify<string, string>(move)('a', 'b'));
  is<string>()((await promisify<() => string>(getHandler)())());
}

export async function inline() {
  await promisify((done) => later(done, 10))();
  is<number>()(await promisify((done: Cb<number>) => done(null, 1))());
  is<number>()(await promisify<string, number>((text, done) => done(null, text.length))('a'));
  const sleep: () => Promise<void> = promisify((done) => done(null, undefined));
  return sleep;
}

declare const legacy: typeof size & { __promisify__(path: string, exact: true): Promise<string> };
declare const pool: {
  query(text: string, callback: Cb<string[]>): void;
  query(text: string, values: any[], callback: Cb<string[]>): void;
};
declare function bare(path: string, callback: Function): void;
declare function vague(path: string, callback: unknown): void;
declare const untyped: Function;

export async function shapes() {
  is<string>()(await promisify(legacy)('path', true));
  is<string>()(
    await promisify<(path: string, exact: true) => Promise<string>>(legacy)('path', true),
  );
  await promisify(pool.query).call(pool, 'select 1');
  await promisify(pool.query).apply(pool, ['select 1']);
  await promisify(pool.query).bind(pool)('select 1');
  await promisify(pool.query).bind(pool, 'select 1')();
  await promisify(pool.query.bind(pool))('select 1');
  await promisify(vague)('a');
  await promisify(untyped)(1, 2);
  const stated: (path: string) => Promise<Date> = promisify(bare);
  return stated;
}

declare function store<T>(value: T, callback: Cb<T>): void;
declare function load<T>(key: string, callback?: Cb<T>): void;

export async function generic<F extends (id: number, callback: Cb<string>) => void, T>(
  fn: F,
  get: (callback: Cb<T>) => void,
) {
  is<Date>()(await promisify(store)(new Date()));
  is<Date>()(await promisify(load)<Date>('key'));
  is<string>()(await promisify(fn)(1));
  const value: Promise<T> = promisify(get)();
  return value;
}

export class Client {
  readonly sizeOf = promisify(this.size).bind(this);
  size(path: string, callback: Cb<number>): void {
    size(path, callback);
  }
}

declare function fetchSize(path: string): Promise<number>;
declare function add(a: number, b: number): Promise<number>;

export function callbacks() {
  callbackify(async () => 1)((error) => error?.code);
  callbackify(async () => 1)((error) => error.message);
  callbackify(async () => 1)((error: Error) => error.message.split('').map((each) => each));
  callbackify(async () => {})((error) => error.errno);
  callbackify(async () => {})((error: Error | null, value?: string) => {});
  callbackify(async (path: string) => {})('path', (error: Error | null, ...values: string[]) => {});
  callbackify(async (from: string, to: string) => {})(
    'a',
    'b',
    (error: Error | null, ...values: string[]) => {},
  );
  callbackify(fetchSize)('path', (error: Error, value: number) => value);
  callbackify(fetchSize)('path', (error: Error | null, value: number) => value);
  callbackify(add)(1, 2, (error, sum) => is<number>()(sum));
  callbackify<number>(async () => 1)((error, value) => is<number>()(value));
  callbackify<string, number>(fetchSize)('path', (error, value) => is<number>()(value));
  callbackify<number, number, number>(add)(1, 2, () => {});
  callbackify<string>(async (path: string) => {})('path', (error) => error.path);
  callbackify(fetchSize).call(undefined, 'path', () => {});
  is<Promise<number>>()(promisify(callbackify(add))(1, 2));
}

export function genericCallbacks<F extends (id: number) => Promise<string>, T>(
  fn: F,
  get: (id: number) => Promise<T>,
  use: (value: T) => void,
) {
  callbackify(get)(1, (error, value) => use(value));
  callbackify(fn)(1, (error, value) => is<string>()(value));
  callbackify(async <T>(value: T) => [value])(new Date(), (error, values) => is<Date[]>()(values));
}
