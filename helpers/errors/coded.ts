// Errors in Node's style: a stable `code`, and a stack that shows none of the helpers.
import type { Callable } from '../../types/functions';
import {
  captureStackTrace,
  indexOfText,
  NativeError,
  NativeTypeError,
  sliceText,
} from '../language/built-ins';
import { put } from '../language/properties';
import { describe } from './describe';

/** It reads a new error, since Node 7 and older keep the first stack that they format. */
function stacksHaveHeadings(): boolean {
  const { stack } = new NativeError();
  return typeof stack === 'string' && indexOfText(stack, 'Error') === 0;
}

/**
 * Starts the stack with `heading` in place of the error's type, and then the caller of `thrower`.
 * The stacks of Firefox and Safari have no heading, and stay as they are.
 */
export function restack(error: Error, heading: string, thrower: Callable): void {
  try {
    if (captureStackTrace && stacksHaveHeadings()) {
      captureStackTrace(error, thrower);
      const afterType = sliceText(error.stack, error.name.length);
      error.stack = heading + afterType;
    }
  } catch {
    // Node 12.16 and 13 format a stack with built-ins that may have been replaced. The error
    // matters more.
  }
}

function showCode(this: Error & { code: string }): string {
  return this.name + ' [' + this.code + ']: ' + this.message;
}

/** `thrower` is the outermost function that the stack leaves out. */
export function codedError(
  code: string,
  message: string,
  thrower: Callable,
  Type: new (message: string) => Error = NativeTypeError,
): Error {
  const error = new Type(message);
  // First, because Node 0.8 and 0.10 build the stack from `toString`.
  restack(error, error.name + ' [' + code + ']', thrower);
  put(error, 'code', code);
  put(error, 'toString', showCode, false);
  return error;
}

/** `subject` is worded as in Node's messages, such as `"original" argument`. */
export function invalid(
  subject: string,
  allowed: string,
  value: unknown,
  thrower: Callable,
  code = 'ERR_INVALID_ARG_TYPE',
): Error {
  const message = 'The ' + subject + ' must be ' + allowed + '. Received ' + describe(value);
  return codedError(code, message, thrower);
}

export function assertFunction(
  value: unknown,
  subject: string,
  thrower: Callable = assertFunction,
): asserts value is Callable {
  if (typeof value !== 'function') {
    throw invalid(subject, 'of type function', value, thrower);
  }
}
