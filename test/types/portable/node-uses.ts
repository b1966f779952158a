// The same, on Node's own modules and on two real clients.
import * as childProcess from 'child_process';
import * as fs from 'fs';
import * as mysql from 'mysql';
import * as redis from 'redis';
import * as util from 'util';
import { callbackify, promisify } from './subject';

declare const pool: mysql.Pool;
declare const client: redis.RedisClient;
declare const tagged: {
  (callback: () => void): void;
  [util.promisify.custom]: () => Promise<number>;
};

export async function uses() {
  const text: string = await promisify(fs.readFile)('path', 'utf8');
  const { stdout } = await promisify(childProcess.exec)('ls');
  const count: number = await promisify(tagged)();
  await promisify(setTimeout)(10);
  callbackify(async () => 1)((error: NodeJS.ErrnoException) => error.code);

  await promisify(pool.query).call(pool, 'select 1');
  await promisify(pool.query).bind(pool)('select 1');
  const connection: mysql.PoolConnection = await promisify(pool.getConnection).call(pool);
  await promisify(connection.commit).call(connection);
  await promisify(pool.end).call(pool);

  const value: string | null = await promisify(client.get).bind(client)('key');
  await promisify(client.set).call(client, 'key', 'value');
  await promisify(client.set).bind(client)('key', 'value');
  const keys: string[] = await promisify(client.keys).call(client, '*');

  await promisify(process.nextTick)();
  const name = text as 'get' | 'set';
  promisify(client[name]).bind(client);

  const same: typeof util.promisify = promisify;
  return [text, stdout.length, count, value, keys, same.custom];
}
