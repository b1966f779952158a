import { codedError, invalid } from '../helpers/errors/coded';
import { globalPromise } from '../helpers/errors/global-promise';
import { create, getOwnPropertyDescriptor } from '../helpers/language/built-ins';
import { define } from '../helpers/language/properties';
import type { PromisifyAll } from '../types/promisify-all';
import type { Callable } from '../types/signatures';
import { adapt } from './adapt';
import { type Member, membersOf } from './members';
import { allOptionNames, promiseRemedy, readOptions, type Settings } from './options';
import { chooser, isClass } from './selection';
import { callableView, type Convert, keep, reader, writer } from './view';

/** Adds `key + suffix`. What a getter holds is unknown until it runs, so its twin is there but hidden. */
function addTwin(holder: object, target: object, { key, descriptor }: Member, suffix: string, convert: Convert): void {
  const name = (key as string) + suffix;
  const isMethod = typeof descriptor.value === 'function';
  if (name in target) {
    if (isMethod) {
      throw codedError(
        'ERR_INVALID_ARG_VALUE',
        `The "options.suffix" property must give new names, but "${name}" exists. Choose another suffix, or exclude "${key as string}"`,
        addTwin,
      );
    }
  } else if (isMethod || descriptor.get) {
    const enumerable = isMethod && descriptor.enumerable;
    define(holder, name, { get: reader(target, key, convert, false), enumerable, configurable: true });
  }
}

/** Returns a view of a module, instance or function, whose methods return promises. */
export const promisifyAll = function promisifyAll(target: unknown, options?: unknown): unknown {
  if (target === null || (typeof target !== 'object' && typeof target !== 'function')) {
    throw invalid('"target" argument', 'of type object or function', target, invalid);
  }
  const settings = readOptions(options, allOptionNames);
  const { excludeMain, suffix, context = target } = settings;
  const PromiseType = settings.Promise || globalPromise(promiseRemedy);
  const methodSettings = create(settings) as Settings;
  methodSettings.context = context;
  const choose = chooser(target, settings);

  // Inherited members get a layer of their own, so that the view's own keys are the target's.
  const inherited = create(target) as object;
  let view: object;
  if (typeof target === 'function') {
    const fn = target as Callable;
    view = callableView(fn, excludeMain || isClass(fn) ? fn : adapt(fn, settings, PromiseType), inherited);
  } else {
    view = create(inherited) as object;
  }

  membersOf(target).forEach((member) => {
    const { key, descriptor, origin } = member;
    const choice = typeof key === 'string' ? choose(key) : 'passed-over';
    const holder = origin === 'own' ? view : inherited;
    // A function view has a few properties that cannot be redefined, such as `prototype`.
    if ((origin === 'language' && choice !== 'named') || getOwnPropertyDescriptor(holder, key)?.configurable === false) {
      return;
    }

    const promisified: Convert = (fn) =>
      choice === 'named' || (choice === 'matched' && !isClass(fn)) ? adapt(fn, methodSettings, PromiseType) : undefined;
    const shown: Convert = (fn) => (!suffix && promisified(fn)) || keep(target, key, fn);
    const { enumerable } = descriptor;
    define(holder, key, { get: reader(target, key, shown, true), set: writer(target, key), enumerable, configurable: true });
    if (suffix && choice !== 'passed-over') {
      addTwin(holder, target, member, suffix, promisified);
    }
  });
  return view;
} as PromisifyAll;
