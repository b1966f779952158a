// Errors in Node's style: a stable `code`, which `String(error)` and the stack both show.
import { describe } from './describe';
import { replaceText } from '../language/built-ins';
import { define } from '../language/properties';
import type { Callable } from '../../types/promisify';

const NativeTypeError = TypeError;

function showCode(this: Error & { code: string }): string {
  return this.name + ' [' + this.code + ']: ' + this.message;
}

export function codedError(code: string, message: string, Type: new (message: string) => Error = NativeTypeError): Error {
  const error = new Type(message);
  try {
    // First, because Node 0.8 and 0.10 build the stack from `toString` when it is first read.
    error.stack &&= replaceText(error.stack, error.name, '$& [' + code + ']');
  } catch {
    // Node 12.16 and 13 format a stack with built-ins that may have been replaced. The error matters more.
  }
  define(error, 'code', { value: code, writable: true, enumerable: true, configurable: true });
  define(error, 'toString', { value: showCode, writable: true, enumerable: false, configurable: true });
  return error;
}

/** `subject` is worded as in Node's messages, such as `"original" argument`. */
export function invalid(subject: string, allowed: string, value: unknown, code = 'ERR_INVALID_ARG_TYPE'): Error {
  return codedError(code, 'The ' + subject + ' must be ' + allowed + '. Received ' + describe(value));
}

export function assertFunction(value: unknown, subject: string): asserts value is Callable {
  if (typeof value !== 'function') {
    throw invalid(subject, 'of type function', value);
  }
}
