// What is kept of the `util.promisify` that was there at load.
import type { Callable } from '../../types/functions';
import { recall, remember, weakCache } from '../language/weak-cache';
// This comes before `runtime`, so that `require('util')` is the last in the linked file. Where
// `util` is missing, Metro 0.81 gives each `require` after it the wrong module.
import { examine, type Verdict } from './verdict';
import { util, utilFunction } from './runtime';
import { makeWarner, type Warner } from './warner';

/**
 * Spares the `util.promisify` that was there at load a second probe, since it may be a mock that
 * counts its calls. Nothing may hold that function itself: it may be an earlier copy of this
 * package, and under a test runner that would keep each test file alive.
 */
const judgedAtLoad = /* @__PURE__ */ weakCache<Verdict>();

function judgeAtLoad(): { verdict: Verdict; warner: Warner | undefined } {
  const installed = utilFunction('promisify');
  const verdict = examine(installed);
  if (installed) {
    remember(judgedAtLoad, installed, verdict);
  }
  return { verdict, warner: makeWarner(installed, verdict) };
}

const atLoad = util && judgeAtLoad();

/** The verdict on the `util.promisify` that was there at load. */
export const host: Verdict = atLoad ? atLoad.verdict : {};

export const warnIfPromise = atLoad && atLoad.warner;

export function judge(candidate: Callable): Verdict {
  return recall(judgedAtLoad, candidate) || examine(candidate);
}
