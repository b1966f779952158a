// Which release this is. That alone tells a core function that was never tagged from a test's stub of one.
import { hostProcess } from './runtime';

const versions = hostProcess?.versions || {};

/** Orders versions. It is `NaN` for none. */
function rank(version: string): number {
  const parts = version.split('.');
  return (
    parseInt(parts[0], 10) * 1e6 +
    parseInt(parts[1] || '0', 10) * 1e3 +
    parseInt(parts[2] || '0', 10)
  );
}

const current = rank(versions.node || '');

export const isDeno = !!versions.deno;

/** Whether this is a Node without a change that came in `release`, and perhaps in a `backport` to an older line. */
export function predates(release: string, backport = release): boolean {
  const hasBackport = current >= rank(backport) && current < (parseInt(backport, 10) + 1) * 1e6;
  return current < rank(release) && !hasBackport;
}
