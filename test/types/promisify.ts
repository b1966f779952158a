import promisify from 'util.promisify';
import { type Cb, expect } from './expect.js';

// Arguments.
declare function none(callback: Cb<string>): void;
declare function nine(a: 1, b: 2, c: 3, d: 4, e: 5, f: 6, g: 7, h: 8, i: 9, callback: Cb<string>): void;
declare function rest(...args: [first: string, ...more: number[], callback: Cb<boolean>]): void;
declare function method(this: Date, a: string, callback: Cb<number>): void;
expect(promisify(none)).is<() => Promise<string>>();
expect(promisify(nine)).is<(a: 1, b: 2, c: 3, d: 4, e: 5, f: 6, g: 7, h: 8, i: 9) => Promise<string>>();
expect(promisify(rest)).is<(first: string, ...more: number[]) => Promise<boolean>>();
expect(promisify(method)).is<(this: Date, a: string) => Promise<number>>();
// @ts-expect-error A wrong argument.
promisify(rest)('a', 'b');
// @ts-expect-error The callback is not the caller's to give.
promisify(none)(() => {});
// @ts-expect-error A wrong receiver.
promisify(method).call('text', 'a');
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
declare const union: ((a: string, callback: Cb<1>) => void) | ((a: string, callback: Cb<2>) => void);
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

// Tags.
function tagged(callback: Cb<string>) {}
const form = (a: number) => Promise.resolve(true);
tagged[promisify.custom] = form;
expect(promisify(tagged)).is<(a: number) => Promise<boolean>>();

function named(callback: (error: Error | null, a: number, b: string) => void) {}
const names = ['count', 'text'] as const;
named[promisify.customPromisifyArgs] = names;
expect(promisify(named)()).is<Promise<{ count: number; text: string }>>();

// A generic original loses its type parameter, unless it is instantiated first.
declare function generic<T>(value: T, callback: Cb<T>): void;
expect(promisify(generic)('a')).is<Promise<unknown>>();
expect(promisify(generic<string>)('a')).is<Promise<string>>();
const kept = promisify(generic) as <T>(value: T) => Promise<T>;
expect(kept(1)).is<Promise<number>>();
