import {
  type PromisifiedAll,
  promisifyAll,
  type PromisifyAllOptions,
} from 'util.promisify/adapters';
import { type Cb, expect } from './expect.js';

declare class Store {
  size: number;
  Client: typeof Store;
  factory: typeof Store;
  get(this: Store, key: string, callback: Cb<number>): void;
  set(key: string, callback: (error?: Error) => void): void;
  maybe?(callback: Cb<1>): void;
  getSync(key: string): number;
  readStream(callback: Cb<2>): 'stream';
  describeStreamSummary(callback: Cb<4>): void;
  Open(callback: Cb<3>): 'open';
  toString(): string;
}
declare const store: Store;

const view = promisifyAll(store, { include: ['get', 'set', 'maybe', 'describeStreamSummary'] });
expect(view.get).is<(key: string) => Promise<number>>();
expect(view.set('key')).is<Promise<void>>();
expect(view.maybe?.()).is<Promise<1> | undefined>();
expect(view.size).is<number>();
expect(view.getSync('key')).is<number>();
expect(view.readStream).is<Store['readStream']>();
expect(view.describeStreamSummary()).is<Promise<4>>();
expect(view.Open).is<Store['Open']>();
expect(view.Client).is<typeof Store>();
expect(view.factory).is<typeof Store>();
expect(view.toString()).is<string>();
// @ts-expect-error A wrong argument.
view.get(1);

// The caller must name the methods.
// @ts-expect-error No options.
promisifyAll(store);
// @ts-expect-error Neither `suffix` nor `include`.
promisifyAll(store, {});
// @ts-expect-error The same.
promisifyAll(store, { exclude: ['get'], multiArgs: true });
// @ts-expect-error The type needs the options too.
type Bare = PromisifiedAll<Store>;

// Options whose values the compiler does not know allow both calls.
declare const unknownOptions: PromisifyAllOptions;
expect(promisifyAll(store, unknownOptions).get('key')).is<Promise<number>>();
expect(promisifyAll(store, unknownOptions).getSync('key')).is<number>();

const included = promisifyAll(store, { include: ['get', 'Open'], exclude: ['get'] });
expect(included.get('key')).is<Promise<number>>();
expect(included.Open()).is<Promise<3>>();
expect(included.set).is<Store['set']>();

// `exclude` narrows a RegExp and a bare suffix.
const excluded = promisifyAll(store, { include: [/./], exclude: ['set'], multiArgs: true });
expect(excluded.set).is<Store['set']>();
expect(excluded.readStream()).is<Promise<[value: 2]>>();
// @ts-expect-error An excluded method has no twin.
promisifyAll(store, { exclude: ['set'], suffix: 'Async' }).setAsync;

expect(promisifyAll(store, { include: ['getSync'], style: 'sync' }).getSync('key')).is<
  Promise<number>
>();

// What a RegExp matches is unknown to the compiler, so both calls are allowed.
const matched = promisifyAll(store, { include: [/^s/] });
expect(matched.set('key')).is<Promise<void>>();
expect(matched.set('key', () => {})).is<void>();
expect(matched.getSync('key')).is<number>();
expect(matched.toString).is<Store['toString']>();

const suffixed = promisifyAll(store, { suffix: 'Async' });
expect(suffixed.get).is<Store['get']>();
expect(suffixed.getAsync('key')).is<Promise<number>>();
expect(suffixed.getSync('key')).is<number>();
expect(suffixed.readStreamAsync()).is<Promise<2>>();
expect(suffixed.OpenAsync()).is<Promise<3>>();
// @ts-expect-error A class has no twin.
suffixed.ClientAsync;

declare const settings: { readonly id: number; label?: string; load?(callback: Cb<1>): void };
const kept = promisifyAll(settings, { suffix: 'Async' });
const asTarget: typeof settings = kept;
const withoutOptional: typeof kept = { id: 1 };
kept.label = 'text';
// @ts-expect-error It is read-only on the target.
kept.id = 2;

/** An object with a method that takes a callback under each of these names. */
type Having<Names extends string> = Record<Names, (callback: Cb<1>) => void>;
/** The names among them that are promisified. */
declare function chosen<Names extends string>(): Exclude<
  keyof PromisifiedAll<Having<Names>, { suffix: '!' }>,
  Names
>;

expect(chosen<keyof Object | 'toJSON' | 'get'>()).is<'get!'>();
expect(chosen<'addEventListener' | 'removeEventListener' | 'dispatchEvent' | 'get'>()).is<'get!'>();
expect(chosen<'_get' | '$get' | 'Get'>()).is<'_get!' | '$get!' | 'Get!'>();
// Half of the shape makes no emitter, and no event target.
expect(chosen<'on' | 'dispatchEvent'>()).is<'on!' | 'dispatchEvent!'>();
expect(chosen<'emit' | 'addEventListener'>()).is<'emit!' | 'addEventListener!'>();

declare const request: {
  (url: string, callback: Cb<string>): 'request';
  get(url: string, callback: Cb<number>): void;
};
expect(promisifyAll(request, { include: [], excludeMain: false })('url')).is<Promise<string>>();
expect(promisifyAll(request, { include: ['get'], excludeMain: false }).get('url')).is<
  Promise<number>
>();
expect(promisifyAll(request, { include: [], excludeMain: true })('url', () => {})).is<'request'>();
expect(new (promisifyAll(Store, { include: [] }))()).is<Store>();

class Db {
  declare get: (key: string, callback: Cb<number>) => void;
  declare own: (this: this, key: string, callback: Cb<number>) => void;

  use() {
    expect(promisifyAll(request, { include: [], excludeMain: false, context: this })('url')).is<
      Promise<string>
    >();
    expect(promisifyAll({ own: this.own }, { include: ['own'] }).own('key')).is<Promise<number>>();
    // @ts-expect-error For `this`, docs/troubleshooting.md asks for the cast below.
    promisifyAll(this, { include: ['get'] }).get('key');
    expect(promisifyAll(this as Db, { include: ['get'] }).get('key')).is<Promise<number>>();
  }
}

// @ts-expect-error Not an object.
promisifyAll('text', { include: [] });
// @ts-expect-error An unknown option.
promisifyAll(store, { suffix: 'Async', prefix: 'x' });

const extended = promisifyAll(store, { suffix: 'Async', inPlace: true });
const same: Store = extended;
expect(extended.getAsync('key')).is<Promise<number>>();
expect(promisifyAll(request, { suffix: 'Async', inPlace: true })('url', () => {})).is<'request'>();

declare const target: {
  addEventListener(type: string, listener: () => void): void;
  dispatchEvent(event: object): boolean;
};
expect(promisifyAll(target, { include: [/./] }).dispatchEvent({})).is<boolean>();
expect(promisifyAll(target, { include: [/./] }).addEventListener('type', () => {})).is<void>();

declare class Table {
  remove(id: number, hard?: boolean): Promise<string>;
  put(key: string, value: any): Promise<void>;
  find(key: string, keep?: (row: number) => boolean): Promise<number[]>;
  each(visit: (row: number) => void): Promise<number>;
  rows(): Generator<number>;
  /** These two cannot be told from `async` methods, and take a callback. */
  load(key: string, callback?: Cb<1>): Promise<void>;
  save(key: string, callback: Cb<2>): Promise<boolean>;
}
declare const table: Table;

// A method that is not named has its own type, and one that is named takes a callback.
const tableView = promisifyAll(table, { include: ['load', 'save'] });
expect(tableView.remove).is<Table['remove']>();
expect(tableView.put('key', 1)).is<Promise<void>>();
expect(tableView.find('key')).is<Promise<number[]>>();
expect(tableView.each((row) => row.toFixed())).is<Promise<number>>();
expect(tableView.rows()).is<Generator<number>>();
expect(tableView.load('key')).is<Promise<1>>();
expect(tableView.save('key')).is<Promise<2>>();
expect(promisifyAll(table, { suffix: 'Async' }).put('key', 1)).is<Promise<void>>();
expect(promisifyAll(table.put, { include: [], excludeMain: true })('key', 1)).is<Promise<void>>();
// @ts-expect-error The last parameter is the callback.
promisifyAll(table, { include: ['each'], style: 'error-first' }).each(() => {});
// @ts-expect-error The same with no style.
tableView.save('key', () => {});

type Chain<T> = Promise<T> & { log(): Chain<string> };
declare const results: {
  chained(callback?: Cb<1>): Chain<1>;
  promised(id: number): PromiseLike<2>;
  lines(): AsyncIterable<string>;
  items(): Iterable<string>;
  steps(): Iterator<string>;
  either(): Promise<3> | AsyncGenerator<3>;
  cursor(callback: Cb<4>): AsyncIterable<4> & { close(): void };
  list(callback: Cb<5>): string[];
  anything(callback: Cb<6>): object;
};
const resultsView = promisifyAll(results, { include: ['chained', 'cursor', 'list', 'anything'] });
expect(resultsView.chained()).is<Promise<1>>();
// @ts-expect-error The promise is no chain.
resultsView.chained().log();
expect(resultsView.promised(1)).is<PromiseLike<2>>();
expect(resultsView.lines()).is<AsyncIterable<string>>();
expect(resultsView.items()).is<Iterable<string>>();
expect(resultsView.steps()).is<Iterator<string>>();
expect(resultsView.either()).is<Promise<3> | AsyncGenerator<3>>();
expect(resultsView.cursor).is<() => Promise<4>>();
expect(resultsView.list).is<() => Promise<5>>();
expect(resultsView.anything).is<() => Promise<6>>();

function promisingParameter<T>(target: { get(key: string): Promise<T>; all(): Iterable<T> }) {
  const value: Promise<T> = promisifyAll(target, { include: [/^x/] }).get('key');
  const values: Iterable<T> = promisifyAll(target, { include: [/^x/] }).all();
}

function returningParameter<T>(target: { get(key: string, callback: Cb<1>): T }) {
  expect(promisifyAll(target, { include: ['get'] }).get('key')).is<Promise<1>>();
}
