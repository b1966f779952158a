// Reads and totals the TAP that the test programs print.
import { execFile } from 'node:child_process';

/** A program that stops before its plan, or exits with an error, has failed whatever it printed. */
export function readTap(output, problem) {
  const lines = output.split('\n');
  const passed = lines.filter((line) => /^ok /.test(line)).length;
  const failures = [];
  let title;
  lines.forEach((line, index) => {
    title = line.startsWith('# ') ? line : title;
    if (line.startsWith('not ok')) {
      const next = lines.findIndex((each, at) => at > index && !each.startsWith(' '));
      failures.push([title, ...lines.slice(index, next)].join('\n'));
    }
  });
  if (!failures.length && (problem || !lines.includes(`1..${passed}`))) {
    failures.push(`${title}\nthe program did not finish: ${problem ?? 'it printed no plan'}`);
  }
  return {
    passed,
    failures,
    skips: lines.filter((line) => line.startsWith('# SKIP ')).map((line) => line.slice(7)),
  };
}

export function runTap(binary, args, options) {
  return new Promise((resolve) => {
    execFile(
      binary,
      args,
      { timeout: 120_000, maxBuffer: 2 ** 26, ...options },
      (error, stdout) => {
        resolve(readTap(stdout, error?.message));
      },
    );
  });
}

const total = { passed: 0, failed: 0, skipped: 0 };

/** Prints one runtime's results. Skips are listed with their reasons if `--skips` was given. */
export function report(name, results) {
  const passed = results.reduce((sum, result) => sum + result.passed, 0);
  const failures = results.flatMap((result) => result.failures);
  const skips = results.flatMap((result) => result.skips);
  console.log(
    `${failures.length ? 'FAIL' : 'ok  '} ${name} (${passed} assertions, ${failures.length} failures, ${skips.length} skips)`,
  );
  failures.forEach((failure) => console.log(failure.replace(/^/gm, '     ')));
  if (process.argv.includes('--skips') || !passed) {
    skips.forEach((skip) => console.log(`     skipped: ${skip}`));
  }
  total.passed += passed;
  total.failed += failures.length;
  total.skipped += skips.length;
}

export function finish() {
  console.log(`${total.passed} passed, ${total.failed} failed, ${total.skipped} skipped`);
  process.exitCode = total.failed || !total.passed ? 1 : 0;
}
