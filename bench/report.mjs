// Prints Markdown tables, and keeps the score of the targets.
export function table(title, columns, rows) {
  const line = (cells) => `| ${cells.join(' | ')} |`;
  console.log(`\n### ${title}\n\n${[columns, columns.map((_, index) => (index ? '---:' : '---')), ...rows].map(line).join('\n')}`);
}

export const shown = (figure) => (figure === undefined ? '–' : figure.toLocaleString('en', { maximumSignificantDigits: 3 }));

const targets = [];

export function target(measure, figure, limit) {
  targets.push({ measure, figure, limit });
}

/** Prints the targets, and fails the process if one is missed. */
export function conclude() {
  const isMet = ({ figure, limit }) => figure <= limit;
  table('Targets', ['Measure', 'Result', 'At most', 'Met'], targets.map((each) =>
    [each.measure, shown(each.figure), each.limit, isMet(each) ? 'yes' : '**no**']));
  process.exitCode = targets.every(isMet) ? 0 : 1;
}
