// The adapters' options.
import type { AnyFunction, Callable } from './functions';

/** How a function reports its outcome. */
export type Style = 'error-first' | 'result-first' | 'success-failure' | 'sync';

export interface PromisifyWithOptions {
  /** How the function reports its outcome. Default: `'error-first'`. */
  style?: Style | undefined;
  /** `true` resolves all of the callback's values as an array. Names resolve them as an object. */
  multiArgs?: boolean | readonly string[] | undefined;
  /** The callback's index among the arguments. Default: last. */
  position?: number | undefined;
  /** Pass exactly this many arguments besides the callback, padded or cut. */
  arity?: number | undefined;
  /** A fixed `this`. */
  context?: unknown;
  /**
   * Makes the callback of one call, for a shape that `style` cannot say. Not with `style` or
   * `multiArgs`.
   */
  callback?:
    | ((resolve: (value?: any) => void, reject: (reason?: any) => void) => Callable | object)
    | undefined;
  /** The promise constructor to use. */
  Promise?:
    | (new (executor: (resolve: (value: any) => void, reject: (reason: any) => void) => void) => {
        then: AnyFunction;
      })
    | undefined;
}

/** promisifyAll needs `suffix` or `include`. */
export interface PromisifyAllOptions extends PromisifyWithOptions {
  /** The methods to convert. Without `suffix`, each takes its method's place on the view. */
  include?: readonly (string | RegExp)[] | undefined;
  /** The methods that a bare `suffix`, or a RegExp in `include`, must not convert. */
  exclude?: readonly (string | RegExp)[] | undefined;
  /** Whether calling the view calls the target unchanged. A function that is no class needs it. */
  excludeMain?: boolean | undefined;
  /** Keep each method, and add its promise version beside it under the name with this ending. */
  suffix?: string | undefined;
  /** With `suffix`: make no view, but add the promise versions to the target itself. */
  inPlace?: boolean | undefined;
}

export interface FromPromiseOptions {
  /** Only the argument at this index can be the callback. */
  arity?: number | undefined;
}
