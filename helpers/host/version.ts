// Which release this is. That alone tells a core function that was never tagged from a test's stub of one.
import { hostProcess } from './runtime';

const versions = hostProcess?.versions || {};

function rank(version: string): number {
  const [major, minor = 0, patch = 0] = version.split('.').map((part) => parseInt(part, 10));
  return major * 1e6 + minor * 1e3 + patch;
}

export const isDeno = !!versions.deno;

/** Whether this is a Node without a change that came in `release`, and perhaps in a `backport` to an older line. */
export function predates(release: string, backport = release): boolean {
  const current = rank(versions.node || '');
  const hasBackport = current >= rank(backport) && current < (parseInt(backport, 10) + 1) * 1e6;
  return current < rank(release) && !hasBackport;
}
