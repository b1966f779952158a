import type { Callable } from '../../types/functions';
import { peek } from '../language/peek';
import { customKey } from './promisify-keys';
import { utilFunction } from './runtime';
import type { Verdict } from './verdict';
import { wrapperFrom } from './wrapper-from';

export type Warner = (returned: unknown) => void;

/** Leaves warning DEP0174 to the host, by making a wrapper of its own return the same promise. */
export function makeWarner(candidate: Callable | undefined, verdict: Verdict): Warner | undefined {
  const isPromise = utilFunction('types', 'isPromise');
  const isHostsOwn = candidate && verdict.isSound && verdict.namesKey;
  if (!isHostsOwn || !isPromise) {
    return undefined;
  }
  const passOn = wrapperFrom(candidate, (returned: unknown) => returned);
  // The host tags its wrappers. A function that a spy made up must not be called.
  const isHostsWrapper = passOn && peek(passOn, [customKey]) === passOn;
  if (!isHostsWrapper) {
    return undefined;
  }
  return (returned) => {
    if (isPromise(returned)) {
      passOn(returned);
    }
  };
}
