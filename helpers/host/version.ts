// Which release this is. A core function with no tag is real on an old one, and else a test's stub.
import { hostProcess } from './runtime';

const versions = hostProcess?.versions || {};

const MAJOR = 1e6;
const MINOR = 1e3;

/** Orders versions. It is `NaN` for none. */
function rank(version: string): number {
  const [major, minor = '0', patch = '0'] = version.split('.');
  return parseInt(major, 10) * MAJOR + parseInt(minor, 10) * MINOR + parseInt(patch, 10);
}

const current = rank(versions.node || '');

export const isDeno = !!versions.deno;

/**
 * Whether this is a Node without a change that came in `release`, and perhaps in a `backport` to an
 * older line.
 */
export function predates(release: string, backport = release): boolean {
  const nextLine = (parseInt(backport, 10) + 1) * MAJOR;
  const hasBackport = current >= rank(backport) && current < nextLine;
  return current < rank(release) && !hasBackport;
}
