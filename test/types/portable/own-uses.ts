// Uses that this package's types accept from TypeScript 4.7 on, though Node's refuse some.
import * as mysql from 'mysql';
import * as redis from 'redis';
import { callbackify, promisify } from './subject';

declare const pool: mysql.Pool;
declare const client: redis.RedisClient;

export async function bound(sql: string, rest: any[], name: 'get' | 'set') {
  promisify(pool.query).bind(pool, sql, ...rest);
  promisify(client[name]).bind(client);
  const db = { query: promisify(pool.query) };
  db.query = async (...args: any[]) => args[0];
  return (await db.query.bind(pool)('select 1')).length;
}

export function callbacks() {
  const service = {
    load: callbackify(async (key: string) => key),
    close: callbackify(async () => {}),
  };
  service.load = (key, callback) => callback(null, 'b');
  service.close = (callback) => callback(null);
  service.close = (callback) => callback(null, undefined);
  return service;
}

type Cb<Value, Failure = Error | null> = (error: Failure, value: Value) => void;
type Reads<Callback> = (path: string, options: { x?: 1 } | Callback, callback?: Callback) => void;

/** The callback takes an earlier place, and its value or its error is a type parameter. */
export function early<T, E>(
  usual: Reads<Cb<T>>,
  unknownError: Reads<Cb<T, unknown>>,
  textError: Reads<Cb<T, string | null>>,
  openError: Reads<Cb<T, E | null>>,
  trailing: (path: string, callback: Cb<T>, extra?: number) => void,
  beforeRest: (callback: Cb<T>, ...rest: any[]) => void,
  withTask: (
    key: string | ((header: { alg: string }, callback: Cb<T>) => void),
    callback?: Cb<T>,
  ) => void,
): Promise<T>[] {
  // @ts-expect-error A task is no callback, so the key is missing.
  promisify(withTask)();
  return [
    promisify(usual)('a'),
    promisify(usual)('a', {}),
    promisify(unknownError)('a'),
    promisify(textError)('a'),
    promisify(openError)('a'),
    promisify(trailing)('a'),
    promisify(beforeRest)(),
    promisify(withTask)('key'),
  ];
}
