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
import { recall, remember, weakCache } from '../helpers/language/weak-cache';
import type { Callable } from '../types/functions';
import { adapt } from './adapt';
import { isClass } from './constructors';
import { follow } from './follow';
import { keep } from './keep';
import { findDescriptor, type Holder, type Member } from './members';
import type { Settings } from './options';
import { type Chosen, chooseMembers, isChosen } from './selection';
import { describeTwin, needsTwin, twinName } from './twins';

function forwardingTo(fn: Callable): Callable {
  return function (this: unknown) {
    return apply(fn, this, arguments);
  };
}

/** A new function that stands for the function `target`. It has no members yet. */
function callableView(
  target: Callable,
  inherited: object,
  settings: Settings,
  PromiseType: PromiseConstructor,
): Callable {
  const targetIsClass = isClass(target);
  const staysUnchanged = settings.excludeMain || targetIsClass;
  const main = staysUnchanged ? target : adapt(target, settings, PromiseType);
  // A class needs `new`, which a bound function passes on.
  const view = targetIsClass ? (call(bindMethod, target) as Callable) : forwardingTo(main);

  const value: unknown = target.prototype;
  define(view, 'prototype', { value, writable: true, enumerable: false, configurable: false });
  setPrototypeOf(view, inherited);
  if (main !== target) {
    setForm(view, view);
  }
  return view;
}

/** Puts a member's function back on the target, and leaves no own copy of an inherited one. */
function restore(target: Holder, { key, origin }: Member, original: Callable): void {
  target[key] = original;
  if (origin === 'own') {
    return;
  }
  const inherited = findDescriptor(getPrototypeOf(target) as object | null, key);
  if (inherited?.value === original) {
    delete target[key];
  }
}

/** Shows a function promisified or else kept, and data as it is. */
function describeMember(
  target: Holder,
  member: Chosen,
  settings: Settings,
  PromiseType: PromiseConstructor,
): PropertyDescriptor {
  const originals = weakCache<Callable>();

  function show(fn: Callable): Callable {
    const isPromisified = !settings.suffix && isChosen(member.choice, fn);
    const shown = isPromisified ? adapt(fn, settings, PromiseType) : keep(target, member, fn);
    remember(originals, shown, fn);
    return shown;
  }
  const read = follow(member, show);

  function get(): unknown {
    return read(target);
  }
  function set(value: unknown): void {
    // There is one if the value was read from here.
    const original = typeof value === 'function' ? recall(originals, value) : undefined;
    if (original) {
      restore(target, member, original);
    } else {
      target[member.key] = value;
    }
  }
  return { get, set, enumerable: member.descriptor?.enumerable, configurable: true };
}

/** The language's own methods work on a view as they are, unless `include` names one. */
function needsAccessor({ origin, choice }: Chosen): boolean {
  return origin !== 'language' || choice === 'named';
}

/** A function view has a few properties that cannot be redefined, such as `prototype`. */
function isFixed(holder: object, key: PropertyKey): boolean {
  return getOwnPropertyDescriptor(holder, key)?.configurable === false;
}

export function makeView(
  target: object,
  settings: Settings,
  PromiseType: PromiseConstructor,
): object {
  const { suffix, context = target } = settings;
  const methodSettings = create(settings) as Settings;
  methodSettings.context = context;

  // Inherited members get a layer of their own, so that the view's own keys are the target's.
  const inherited = create(target) as object;
  const view =
    typeof target === 'function'
      ? callableView(target as Callable, inherited, settings, PromiseType)
      : (create(inherited) as object);

  const members = chooseMembers(target, settings);
  for (const member of members) {
    const holder = member.origin === 'own' ? view : inherited;
    if (needsAccessor(member) && !isFixed(holder, member.key)) {
      const accessor = describeMember(target as Holder, member, methodSettings, PromiseType);
      define(holder, member.key, accessor);
    }
  }
  if (!suffix) {
    return view;
  }

  // These come last, to hide the twins that the target has in place.
  for (const member of members) {
    if (needsTwin(target, member, settings, makeView)) {
      const name = twinName(member, settings);
      const isOwn = member.origin === 'own' || hasOwn(view, name);
      const twin = describeTwin(target, member, methodSettings, PromiseType);
      define(isOwn ? view : inherited, name, twin);
    }
  }
  return view;
}
