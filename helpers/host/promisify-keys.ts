// The keys of promisify.
import { peek } from '../language/peek';
import { supportsSymbols } from './commonjs';
import { util, utilFunction } from './runtime';

/** The `custom` of the `util.promisify` that was there at load. A mock's may be anything. */
export const hostCustom = util && peek(utilFunction('promisify'), ['custom']);

// If the host's `custom` is a symbol, there is no need to load has-symbols.
const hasSymbols = typeof hostCustom === 'symbol' || supportsSymbols();

/** `Symbol.for`. Without symbols, a key is a string. */
export const registered: (name: string) => symbol | string = hasSymbols ? Symbol.for : String;

export const customKey = registered('nodejs.util.promisify.custom');
