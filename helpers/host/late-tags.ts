import { host } from './at-load';
import { loadCoreModule } from './runtime';
import { predates } from './version';

/**
 * Node 8.1 to 11.13 tag `exec` with whatever `util.promisify.custom` is when `child_process` loads.
 * A built-in promisify that the program has saved would not find a tag of ours.
 */
export function settleHostTags(): void {
  const tagsLate = predates('11.14') && !predates('8.1');
  const isHostInSight = !!host.namesKey;
  if (tagsLate && isHostInSight) {
    loadCoreModule('child_process');
  }
}
