import callbackify, { type Callbackified } from 'util.promisify/callbackify';
import { expect, type NodeCb, type SystemError } from './expect.js';

declare function load(this: Date, id: number): Promise<string>;
expect(callbackify(load)).is<(this: Date, id: number, callback: NodeCb<string>) => void>();

declare function optional(a: string, b?: number): PromiseLike<boolean>;
callbackify(optional)('a', (error, value) => expect(value).is<boolean>());
callbackify(optional)('a', 1, (error) => expect(error).is<SystemError | null>());
// @ts-expect-error The callback is missing.
callbackify(optional)('a');

declare function rest(...numbers: number[]): Promise<number>;
callbackify(rest)(1, 2, (error, value) => expect(value).is<number>());

declare function overloaded(a: string): Promise<string>;
declare function overloaded(a: number): Promise<number>;
callbackify(overloaded)('a', (error, value) => expect(value).is<string>());
callbackify(overloaded)(1, (error, value) => expect(value).is<number>());

// @ts-expect-error It returns no promise.
callbackify(() => 1);
// @ts-expect-error Not a function.
callbackify(1);

// The comma is needed where this file is compiled as .mts or .cts.
// prettier-ignore
const identity = async <T,>(value: T) => value;
callbackify(identity)(new Date(), (error, value) => expect(value).is<Date>());
declare const pick: <T>(value: T, ...others: 1[]) => Promise<T>;
type Failure = SystemError | null;
callbackify<1, 1, 1>(pick)(1, 1, (error) => expect(error).is<Failure>());
callbackify<1, 1, 1, 1>(pick)(1, 1, 1, (error) => expect(error).is<Failure>());
callbackify<1, 1, 1, 1, 1>(pick)(1, 1, 1, 1, (error) => expect(error).is<Failure>());
callbackify<1, 1, 1, 1, 1, 1>(pick)(1, 1, 1, 1, 1, (error) => expect(error).is<Failure>());
callbackify<1, 1, 1, 1, 1, 1, 1>(pick)(1, 1, 1, 1, 1, 1, (error) => expect(error).is<Failure>());
callbackify<typeof overloaded>(overloaded)(1, (error, value) => expect(value).is<number>());
callbackify(async (value) => {})(1, () => {});

expect(callbackify(async () => {})).is<(callback: (error: any, value?: any) => void) => void>();
declare function count(text: string): Promise<number>;
[count].map(callbackify)[0]('text', (error: Error | null, value: number) => {});

export function open<T>(
  get: (id: number) => Promise<T>,
  find: (id: number, key: T) => Promise<T>,
  use: (value: T) => void,
) {
  const named: [Callbackified<typeof get>, Callbackified<typeof find>] = [
    callbackify(get),
    callbackify(find),
  ];
  callbackify(get)(1, (error: Error | null, value: Awaited<T>) => use(value));
  callbackify(get).call(undefined, 1, (error, value) => use(value));
  callbackify(get).bind(undefined, 1)((error, value) => use(value));
  // @ts-expect-error A wrong argument.
  callbackify(get)('1', () => {});
  return named;
}
