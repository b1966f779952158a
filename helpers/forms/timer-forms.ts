// The promise forms of the timers, which take their callback first.
import type { Row } from './irregular';
import type { Callable } from '../../types/promisify';

export function timeoutForm(original: Callable, PromiseType: PromiseConstructor): Callable {
  return function setTimeout(delay: unknown, value: unknown) {
    return new PromiseType((resolve) => {
      original(() => resolve(value), delay);
    });
  };
}

export function immediateForm(original: Callable, PromiseType: PromiseConstructor): Callable {
  return function setImmediate(value: unknown) {
    return new PromiseType((resolve) => {
      original(() => resolve(value));
    });
  };
}

export const globalTimers: Row[] = [
  { find: () => typeof setTimeout === 'function' && setTimeout, makeForm: timeoutForm },
  { find: () => typeof setImmediate === 'function' && setImmediate, makeForm: immediateForm },
];
