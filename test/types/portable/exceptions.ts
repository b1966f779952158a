// The exceptions that docs/troubleshooting.md sums up. Node's types accept each line that ends in
// `// refused`, and ours do not.
import * as util from 'util';
import { callbackify, promisify } from './subject';

type Cb<T> = (error: Error | null, value: T) => void;

declare function six(a: 1, b: 2, c: 3, d: 4, e: 5, f: 6, callback: Cb<string>): void;
declare function list(path: string, callback: Cb<number>): void;
declare function list(path: string, deep: true, callback: Cb<number>): void;
declare function method(this: Date, callback: Cb<number>): void;
declare function read(name: string, limit?: number | Cb<string>, callback?: Cb<string>): void;

export async function uses() {
  promisify(six)('wrong'); // refused
  const annotated: (path: string) => Promise<void> = promisify(list); // refused
  const cast = (await promisify(list)('path')) as string; // refused
  promisify(method)(); // refused
  const same: typeof promisify = util.promisify; // refused
  const wrapper = promisify(read);
  const args = ['name'] as [string];
  const back: typeof args = args as Parameters<typeof wrapper>; // refused
  jest.mocked(promisify).mockImplementation((fn) => fn); // refused
  jest.mocked(promisify).mockImplementation((fn) => fn as never);
  callbackify(async () => 1)((error) => error.message.split('').map((each) => each)); // refused
  return [annotated, cast, same, back];
}

declare const client: { get: typeof list; put(key: string, value: 1, callback: Cb<void>): void };

export function byKey<Key extends 'get' | 'put'>(key: Key) {
  promisify(client[key]).bind(client); // refused
  promisify(client[key].bind(client));
}

export function spread<Args extends unknown[], T>(fn: (...args: [...Args, Cb<T>]) => void, args: Args) {
  promisify(fn)(...args); // refused
  (promisify(fn) as (...args: Args) => Promise<T>)(...args);
}

export function optional<T>(fn: (key: string, limit?: number) => Promise<T>) {
  callbackify(fn)('key', (error) => error); // refused
  callbackify(fn)('key', (error: Error | null, value: T) => value);
}

export function standIn<T>(get: () => Promise<T>, value: T) {
  const service = { get: callbackify(get) };
  service.get = (callback) => callback(null as any, value); // refused
  service.get = (callback) => callback(null as any, value as Awaited<T>);
}

declare function connect(callback: ((error: Error) => void) | ((error: null, value: Date) => void)): void;
declare function find(key: string, options?: any): void;
declare function find(key: string, callback: Cb<Date>): void;
declare function each(sql: string, onRow?: Cb<Date>, done?: Cb<number>): void;
declare function hash(text: string, done?: (error: any, value: Date) => void, progress?: (percent: number) => void): void;
declare function save(text: string, done?: (error: Error | null) => void, progress?: (loaded: number, total: number) => void): void;
declare function notAny<T>(result: Promise<T>): 0 extends 1 & T ? 'any' : T;

export function results() {
  const united: Promise<Date> = promisify(connect)(); // refused
  const hidden: Date = notAny(promisify(find)('key')); // refused
  const row: Promise<Date> = promisify(each)('sql'); // refused
  const hashed: Promise<Date> = promisify(hash)('text'); // refused
  const saved: Promise<void> = promisify(save)('text'); // refused
  const stated: [Date, Date, Date, Date, Promise<void>] = [
    notAny(promisify<Date>(connect)()),
    notAny(promisify<string, Date>(find)('key')),
    notAny(promisify<string, Date>(each)('sql')),
    notAny(promisify<string, Date>(hash)('text')),
    promisify<string, void>(save)('text'),
  ];
  return [united, hidden, row, hashed, saved, stated];
}

declare function upload(text: string, done?: Cb<Date>, progress?: (loaded: number, total: number) => void): void;
declare function get(url: string, onRetry?: (error: Error, attempt: number) => void, done?: (error: any, body: string) => void): void;

export function listened() {
  const wrapper = promisify(upload);
  const returned: ReturnType<typeof wrapper> = Promise.resolve(new Date()); // refused
  const mock: typeof wrapper = jest.fn(wrapper); // refused
  const annotated: (text: string) => Promise<Date> = promisify(upload);
  const annotatedMock: typeof annotated = jest.fn(annotated);
  const attempt: number = notAny(promisify(get)('url'));
  return [returned, mock, annotatedMock, attempt];
}
