// Stands in for runtime.ts in the builds for browsers. The linker then drops all code that needs Node.
import { NativeSymbol } from '../language/built-ins';

export const hasSymbols = !!NativeSymbol;
export const hostProcess = undefined;
export const util = undefined;
export const coreExport = undefined;
export const syncImports = undefined;
