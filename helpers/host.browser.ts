// Bundlers take this file in place of host.ts, by the `browser` field of package.json.
import type { Host } from './host-types';

const host: Host = {};

export = host;
