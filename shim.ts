import { relayIfShared } from './helpers/calls/relay';
import { install } from './helpers/host/install';
import { settleHostTags } from './helpers/host/late-tags';
import { util } from './helpers/host/runtime';
import implementation = require('./implementation');
import getPolyfill = require('./polyfill');
import type { Polyfill } from './types/entries';

/** Installs the polyfill as `util.promisify`, and returns it. */
function shim(): Polyfill {
  const polyfill = getPolyfill();
  if (util && polyfill === implementation) {
    settleHostTags();
    install('promisify', relayIfShared(implementation));
  }
  return polyfill;
}

export = shim;
