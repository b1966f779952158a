// Prints Markdown tables, and keeps the score of the targets.
export function table(title, columns, rows) {
  const line = (cells) => `| ${cells.join(' | ')} |`;
  console.log(
    `\n### ${title}\n\n${[columns, columns.map((_, index) => (index ? '---:' : '---')), ...rows].map(line).join('\n')}`,
  );
}

export const shown = (figure) =>
  figure === undefined ? '–' : figure.toLocaleString('en', { maximumSignificantDigits: 3 });

/**
 * Sums up the rounds of one measurement. Noise only ever adds time, so the figure is the best
 * round. `spread` is how far the median lies above it, as a fraction.
 */
export function summary(rounds) {
  const sorted = rounds.toSorted((a, b) => a - b);
  return { best: sorted[0], spread: sorted[sorted.length >> 1] / sorted[0] - 1 || 0 };
}

/** The ratio of two summaries, with the noise of both. */
export function ratio(ours, theirs) {
  const figure = ours.best / theirs.best;
  return { figure, noise: figure * (ours.spread + theirs.spread) };
}

export function verdictOf({ figure, noise = 0 }, limit) {
  return figure <= limit ? 'yes' : figure - noise <= limit ? 'within noise' : '**no**';
}

const targets = [];

/** `result` is a ratio, or `{ figure }` for what does not vary between runs. */
export function target(measure, result, limit) {
  targets.push([
    measure,
    shown(result.figure),
    shown(result.noise),
    limit,
    verdictOf(result, limit),
  ]);
}

/** Prints the targets, and fails the process if one is missed by more than its noise. */
export function conclude() {
  table('Targets', ['Measure', 'Result', 'Noise', 'At most', 'Met'], targets);
  process.exitCode = targets.some((row) => row.at(-1) === '**no**') ? 1 : 0;
}
