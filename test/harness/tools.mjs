import path from 'node:path';
import { root } from '../../scripts/build.mjs';
import { installLocked } from './install.mjs';

export const toolsFolder = path.join(root, 'test/tools');

/** A `require` for the bundlers, compilers and checkers, which are installed on first use. */
export const tools = () => installLocked(toolsFolder);
