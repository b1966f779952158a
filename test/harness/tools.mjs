// The tools of test/tools, which stay out of the normal install. Each group is installed on first
// use.
import path from 'node:path';
import { root } from '../../scripts/files.mjs';
import { installLocked } from './install.mjs';

export const toolsFolder = (group) => path.join(root, 'test/tools', group);

/** A `require` for a group's packages. */
export const tools = (group) => installLocked(toolsFolder(group));

/** The path of a file in a group's packages. */
export function toolFile(group, file) {
  tools(group);
  return path.join(toolsFolder(group), 'node_modules', file);
}
