/** What the runtime offers beyond the language. A browser bundle has none of it. */
export interface Host {
  util?: typeof import('util');
  nextTick?: (task: () => void) => void;
  /** A core module, if the program has loaded it. */
  loadedModule?: (name: 'child_process' | 'dns' | 'fs' | 'timers') => Record<string, unknown> | undefined;
  /** The symbol under which the runtime attaches promise forms to its own functions. */
  customKey?: symbol;
  /** The symbol under which the runtime attaches result names to its own functions. */
  namesKey?: symbol;
  /** Whether `util.promisify` was seen to read `namesKey`. */
  readsNamesKey?: boolean;
  /** Given what an original returned, emits warning DEP0174 if the runtime's own promisify would. */
  warnIfPromise?: (returned: unknown) => void;
}
