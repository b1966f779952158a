import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ratio, summary, verdictOf } from '../../bench/report.mjs';

test('the benchmark fails a miss only if it is larger than the noise of its rounds', () => {
  const verdict = (ours) => verdictOf(ratio(summary(ours), summary([100, 101, 102])), 1);
  assert.deepEqual([[99, 150, 150], [120, 105, 115], [106, 105, 107], [105]].map(verdict), [
    'yes',
    'within noise',
    '**no**',
    '**no**',
  ]);
  assert.equal(verdictOf({ figure: 3.51 }, 3.5), '**no**');
});
