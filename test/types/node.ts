import * as childProcess from 'node:child_process';
import { EventEmitter } from 'node:events';
import * as fs from 'node:fs';
import type * as inspector from 'node:inspector';
import * as util from 'node:util';
import * as zlib from 'node:zlib';
import promisify from 'util.promisify';
import {
  asCallback,
  fromCallback,
  fromPromise,
  promisifyAll,
  promisifyWith,
} from 'util.promisify/adapters';
import { type Cb, expect } from './expect.js';

expect(promisify(fs.readFile)('path', 'utf8')).is<Promise<string>>();
expect(promisify(fs.exists)('path')).is<Promise<boolean>>();
expect(promisify(childProcess.exec)('ls')).is<
  childProcess.PromiseWithChild<{ stdout: string; stderr: string }>
>();
expect(promisify(setTimeout)(10, 1 as number)).is<Promise<number>>();
// @ts-expect-error A wrong argument.
promisify(fs.readFile)({});

// It has many overloads, with optional parameters.
declare const session: inspector.Session;
expect(promisify(session.post)('Storage.getStorageKey', {})).is<
  Promise<inspector.Storage.GetStorageKeyReturnType>
>();

// Each promisify sees a tag made with the other's key.
declare const nodeTagged: { (callback: Cb<1>): void; [util.promisify.custom]: () => Promise<2> };
declare const ourTagged: { (callback: Cb<1>): void; [promisify.custom]: () => Promise<2> };
expect(promisify(nodeTagged)()).is<Promise<2>>();
expect(util.promisify(ourTagged)()).is<Promise<2>>();

const view = promisifyAll(fs, { include: [/^(?![A-Z])(?!.*(Sync|Stream)$)/] });
expect(view.readFile('path', 'utf8')).is<Promise<string>>();
expect(view.readFileSync('path', 'utf8')).is<string>();
expect(view.createReadStream('path')).is<fs.ReadStream>();
expect(view.constants).is<typeof fs.constants>();
expect(promisifyAll(zlib, { suffix: 'Async' }).gzipAsync).is<typeof zlib.gzip.__promisify__>();
expect(promisifyWith(fs.exists, { style: 'result-first' })('path')).is<Promise<boolean>>();
expect(promisifyWith(fs.unlink, { arity: 1 })('path')).is<Promise<void>>();
expect(fromCallback(fs.readFile)('path', 'utf8')).is<Promise<string>>();
fromCallback(fs.readFile)('path', 'utf8', (error, text) => expect(text).is<string>());

// An error has a `code` once it is annotated.
// @ts-expect-error It is a plain Error.
asCallback(Promise.resolve(1), (error) => error?.code);
asCallback(Promise.resolve(1), (error: NodeJS.ErrnoException | null, value) =>
  expect(value).is<number>(),
);
// @ts-expect-error It is a plain Error.
fromPromise(async () => 1)((error) => error?.code);
fromPromise(async () => 1)((error: NodeJS.ErrnoException | null, value) =>
  expect(value).is<number>(),
);

declare class Client extends EventEmitter {
  query(text: string, callback: Cb<number>): void;
}
const client = promisifyAll(new Client(), { include: [/./] });
expect(client.query('text')).is<Promise<number>>();
expect(client.emit('event')).is<boolean>();

// None of the methods that Node's own types list gets a twin.
type Reserved = Extract<keyof EventEmitter | keyof EventTarget, string>;
declare const reserved: Record<Reserved | 'query', (callback: Cb<1>) => void>;
const suffixed = promisifyAll(reserved, { suffix: 'Async' });
declare const twinName: Exclude<keyof typeof suffixed, keyof typeof reserved>;
expect(twinName).is<'queryAsync'>();
