// Uses that compile with Node's types only from TypeScript 4 on.
import { promisify } from './subject';

type Cb<T> = (error: Error | null, value: T) => void;

declare function read(
  path: string,
  options: { raw: true } | Cb<number>,
  callback?: Cb<number>,
): void;
declare function send(text: string, data: any, callback?: Cb<number>): void;
declare function trailing(path: string, callback: Cb<number>, extra?: number): void;

declare function hash(text: string, done?: Cb<string>, progress?: (percent: number) => void): void;

export async function uses() {
  await promisify(read)('a');
  await promisify(send)('a');
  (await promisify(hash)('a')).trim();
  return (await promisify(trailing)('a')).toFixed();
}
