// Replaces runtime.ts in the builds for browsers. The linker then drops all code that needs
// Node.
export const hostProcess = undefined;
export const util = undefined;
export const coreModule = undefined;
export const utilFunction = undefined;
export const loadCoreModule = undefined;
export const isUnderRunner = false;
