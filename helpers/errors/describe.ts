// Words a value as the "Received ..." part of Node's error messages does.
import { host } from '../host/at-load';
import { util, utilFunction } from '../host/runtime';
import { getPrototypeOf, indexOfText, ownKeys, sliceText, stringify } from '../language/built-ins';

function describeText(text: string): string {
  const shown = text.length > 28 ? sliceText(text, 0, 25) + '...' : text;
  const hasQuote = indexOfText(shown, "'") >= 0;
  return hasQuote ? stringify(shown) : "'" + shown + "'";
}

function describePrimitive(value: NonNullable<unknown>): string {
  if (typeof value === 'string') {
    return describeText(value);
  }
  if (typeof value === 'bigint') {
    return value + 'n';
  }
  const isNegativeZero = value === 0 && 1 / value < 0;
  // In Node 0.12, `String(symbol)` throws.
  return isNegativeZero ? '-0' : (value as symbol).toString();
}

function describeObject(object: object): string {
  const name: unknown = object.constructor && object.constructor.name;
  if (name && typeof name === 'string') {
    return 'an instance of ' + name;
  }
  const inspect = util && utilFunction('inspect');
  if (inspect && host.isSound) {
    return inspect(object, { depth: -1 }) as string;
  }
  // What a current `inspect` prints for the common nameless objects.
  const isEmpty = ownKeys(object).length === 0;
  if (!getPrototypeOf(object)) {
    return '[Object: null prototype]' + (isEmpty ? ' {}' : '');
  }
  return isEmpty ? '{}' : '[Object]';
}

export function describe(value: unknown): string {
  if (value === null || value === undefined) {
    return '' + value;
  }
  switch (typeof value) {
    case 'object':
      return describeObject(value);
    case 'function':
      return 'function ' + value.name;
    default:
      return 'type ' + typeof value + ' (' + describePrimitive(value) + ')';
  }
}
