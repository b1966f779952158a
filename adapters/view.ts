// A view: an object or function whose properties lead to those of a target.
import { setForm } from '../helpers/forms/tags';
import {
  apply,
  bindMethod,
  call,
  create,
  getOwnPropertyDescriptor,
  getPrototypeOf,
  hasOwn,
  setPrototypeOf,
} from '../helpers/language/built-ins';
import { define } from '../helpers/language/properties';
import { weakCache } from '../helpers/language/weak-cache';
import type { Callable } from '../types/functions';
import { adapt } from './adapt';
import { follow } from './follow';
import { keep } from './keep';
import { findDescriptor } from './members';
import type { Settings } from './options';
import { type Chosen, chooseMembers, isChosen, isClass } from './selection';
import { describeTwin } from './twins';

/** A new function that calls `main`, and stands for the function `target`. */
function callableView(target: Callable, main: Callable, inherited: object): Callable {
  const view =
    isClass(main) && main === target
      ? (call(bindMethod, target) as Callable)
      : function (this: unknown) {
          return apply(main, this, arguments);
        };
  define(view, 'prototype', {
    value: target.prototype as unknown,
    writable: true,
    enumerable: false,
    configurable: false,
  });
  setPrototypeOf(view, inherited);
  return main === target ? view : setForm(view, view);
}

/** Shows a function promisified or else kept, and data as it is. */
function describeMember(
  target: object,
  member: Chosen,
  settings: Settings,
  PromiseType: PromiseConstructor,
): PropertyDescriptor {
  const { key, descriptor, origin } = member;
  const originals = weakCache<Callable>();
  const read = follow(
    member,
    (fn) => {
      const isPromisified = !settings.suffix && isChosen(member.choice, fn);
      const shown = isPromisified ? adapt(fn, settings, PromiseType) : keep(target, member, fn);
      originals(shown, () => fn);
      return shown;
    },
    true,
  );
  // Writing back what was read restores the original, and leaves no own copy of an inherited one.
  function set(value: unknown): void {
    const original = typeof value === 'function' && originals(value as Callable);
    (target as Record<PropertyKey, unknown>)[key] = original || value;
    if (
      original &&
      origin !== 'own' &&
      original === findDescriptor(getPrototypeOf(target) as object, key)?.value
    ) {
      delete (target as Record<PropertyKey, unknown>)[key];
    }
  }
  return { get: () => read(target), set, enumerable: descriptor?.enumerable, configurable: true };
}

export function makeView(
  target: object,
  settings: Settings,
  PromiseType: PromiseConstructor,
): object {
  const { excludeMain, suffix, context = target } = settings;
  const methodSettings = create(settings) as Settings;
  methodSettings.context = context;

  // Inherited members get a layer of their own, so that the view's own keys are the target's.
  const inherited = create(target) as object;
  const main = target as Callable;
  const view =
    typeof target === 'function'
      ? callableView(
          main,
          excludeMain || isClass(main) ? main : adapt(main, settings, PromiseType),
          inherited,
        )
      : (create(inherited) as object);

  const members = chooseMembers(target, settings);
  for (const member of members) {
    const { key, origin, choice } = member;
    const holder = origin === 'own' ? view : inherited;
    // A function view has a few properties that cannot be redefined, such as `prototype`.
    if (
      (origin !== 'language' || choice === 'named') &&
      getOwnPropertyDescriptor(holder, key)?.configurable !== false
    ) {
      define(holder, key, describeMember(target, member, methodSettings, PromiseType));
    }
  }
  // These come last, to hide the twins that the target has in place.
  for (const member of suffix ? members : []) {
    const twin = describeTwin(target, member, methodSettings, PromiseType, makeView);
    if (twin) {
      const name = (member.key as string) + suffix;
      define(member.origin === 'own' || hasOwn(view, name) ? view : inherited, name, twin);
    }
  }
  return view;
}
