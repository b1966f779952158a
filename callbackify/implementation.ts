import { callAndDeliver } from '../helpers/calls/deliver';
import { assertFunction } from '../helpers/errors/coded';
import { copyOwnProperties } from '../helpers/language/mirror';
import type { Callbackify } from '../types/callbackify';

function showCallback(descriptor: PropertyDescriptor, key: string | symbol): PropertyDescriptor {
  if (key === 'length' && typeof descriptor.value === 'number') {
    descriptor.value += 1;
  } else if (key === 'name' && typeof descriptor.value === 'string') {
    descriptor.value += 'Callbackified';
  }
  return descriptor;
}

function callbackify(original: unknown): unknown {
  assertFunction(original, '"original" argument');

  const wrapper = function callbackified(this: unknown): void {
    const last = arguments.length - 1;
    assertFunction(arguments[last], 'last argument');
    callAndDeliver(original, this, arguments, last);
  };
  copyOwnProperties(wrapper, original, showCallback);
  return wrapper;
}

/**
 * Turns a function that returns a promise into one whose last argument is an `(error, value)`
 * callback.
 */
const implementation = callbackify as Callbackify;

export = implementation;
