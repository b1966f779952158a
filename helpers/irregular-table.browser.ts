// Bundlers take this file in place of irregular-table.ts, by the `browser` field of package.json.
import { globalTimers } from './timer-forms';

export = globalTimers;
