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
  const service = { load: callbackify(async (key: string) => key), close: callbackify(async () => {}) };
  service.load = (key, callback) => callback(null, 'b');
  service.close = (callback) => callback(null);
  service.close = (callback) => callback(null, undefined);
  return service;
}
