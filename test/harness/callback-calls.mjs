// Finds the calls in which a function takes an error-first callback, and has the compiler judge the
// result of the same call through a converter.
import assert from 'node:assert/strict';
import { EventEmitter } from 'node:events';
import path from 'node:path';
import { write } from '../../scripts/files.mjs';
import { complaintsOf } from './compilers.mjs';
import { readPackages } from './typings.mjs';

function isErrorFirst(type) {
  if (type.isUnion()) {
    return type.types.some(isErrorFirst);
  }
  return type.getCallSignatures().some((signature) => {
    const [first] = signature.parameters;
    const firstType = signature.getTypeParameterAtPosition(0).getNonNullableType();
    return first && (/^err/i.test(first.name) || firstType.getProperty('stack'));
  });
}

/** The places at which a call can end in an error-first callback. */
function callbackPlaces(signature) {
  return [...signature.parameters.keys()].filter(
    (place) =>
      place + 1 >= signature.minArgumentCount &&
      isErrorFirst(signature.getTypeParameterAtPosition(place)),
  );
}

/** The parameters of one of a function's overloads, as code. */
function parametersOf(code, overloads, chosen) {
  const pattern = overloads.map(
    (each) => `(...args: ${each === chosen ? 'infer Args' : 'never'}): unknown`,
  );
  return `${code} extends { ${pattern.join('; ')} } ? Required<Args> : never`;
}

/** A call for each place in each overload. Its arguments have the types of their parameters. */
function callsOf({ type, code, owner = `{ fn: ${code} }`, key }) {
  const title = (key ? `${owner}.${key}` : code).replace(/typeof |import\("|"\)|<.*>/g, '');
  const overloads = type.getCallSignatures();
  return overloads.flatMap((overload) => {
    const parameters = parametersOf(code, overloads, overload);
    return callbackPlaces(overload).map((place) => {
      const names = overload.parameters.slice(0, place).map(({ name }) => name);
      return {
        name: `${title}(${names.join(', ')})`,
        given: `fn: ${code}, owner: NonNullable<${owner}>, args: ${parameters}`,
        args: names.map((_, index) => `args[${index}]`),
        key: key ?? 'fn',
      };
    });
  });
}

/** The calls of each package. An emitter's `on('error', listener)` takes no callback. */
export function findCalls(folder, names) {
  const { groups, functionsOf } = readPackages(folder, names);
  return groups.map((items) =>
    items
      .flatMap(functionsOf)
      .filter(({ key }) => !Object.hasOwn(EventEmitter.prototype, key))
      .flatMap(callsOf),
  );
}

/** `compare` gives `true` only for a promise of the very type of the callback's value. */
const helpers = `
import * as util from 'node:util';
import promisify = require('util.promisify');
import { promisifyAll } from 'util.promisify/adapters';
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
type Value<Answer extends unknown[]> = Answer extends [unknown?] ? void : Answer[1];
type Resolved<Result> = Result extends Promise<infer T> ? [T] : 'no promise';
declare function compare<Answer extends unknown[], Result>(answer: Answer, result: Result): Same<[Value<Answer>], Resolved<Result>>;`;

/** Each way to make a call, as code for its promise. */
const converters = {
  "Node's types": ({ args }) => `util.promisify(fn)(${args})`,
  promisify: ({ args }) => `promisify(fn)(${args})`,
  promisifyAll: ({ args, key }) => `promisifyAll(owner, { include: ['${key}'] }).${key}!(${args})`,
};

/** The calls that do not compile, with `bodyOf(call)` as the body of the original's callback. */
function refused(version, folder, calls, bodyOf) {
  const lines = calls.map(
    (call) => `(${call.given}) => fn(${[...call.args, `(...answer) => { ${bodyOf(call)} }`]});`,
  );
  write(path.join(folder, 'calls.ts'), lines.join('\n') + helpers);
  const options = { module: 'node16', types: ['node'], lib: ['es2022'], skipLibCheck: true };
  const complaints = complaintsOf(version, folder, ['calls.ts'], options);
  const found = complaints
    .split('\n')
    .slice(1)
    .filter((line) => /^\S/.test(line))
    .map((line) => calls[/^calls\.ts\((\d+)/.exec(line)?.[1] - 1] ?? assert.fail(line));
  assert.equal(found.length > 0, complaints !== '', complaints);
  return [...new Set(found)];
}

/** The calls in which the original gives its callback no types, so that no result is right. */
export const untypedCalls = (version, folder, calls) => refused(version, folder, calls, () => '');

/** The calls that a converter refuses, or whose result is not the value of the original's callback. */
export function wrongCalls(version, folder, calls, converter) {
  const compare = (call) =>
    `const isRight: true = compare(answer, ${converters[converter](call)});`;
  return refused(version, folder, calls, compare);
}
