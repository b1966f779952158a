import type { Callable } from '../../types/functions';
import { utilFunction } from './runtime';
import type { Verdict } from './verdict';

export type Warner = (returned: unknown) => void;

/** Leaves warning DEP0174 to the host, by making a wrapper of its own return the same promise. */
export function makeWarner(candidate: Callable | undefined, verdict: Verdict): Warner | undefined {
  const isPromise = utilFunction('types', 'isPromise');
  const isHostsOwn = candidate && verdict.isSound && verdict.namesKey;
  if (!isHostsOwn || !isPromise) {
    return undefined;
  }
  const relay = candidate((returned: unknown) => returned) as Callable;
  return (returned) => {
    if (isPromise(returned)) {
      relay(returned);
    }
  };
}
