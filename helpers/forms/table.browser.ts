// Outside Node, the only irregular functions are the global timers.
export { globalTimers as table } from './timer-forms';
