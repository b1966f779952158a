// Uses that compile only without `strictBindCallApply`, where `bind`, `call` and `apply` give
// `any`.
import { promisify } from './subject';

declare const pool: {
  query(text: string, callback: (error: Error | null, rows: unknown) => void): void;
  query(
    text: string,
    values: unknown[],
    callback: (error: Error | null, rows: unknown) => void,
  ): void;
};

export async function uses() {
  return [
    (await promisify(pool.query).bind(pool)('a')).length,
    (await promisify(pool.query).call(pool, 'a', 'b', 'c')).length,
  ];
}
