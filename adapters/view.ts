// A view: an object or function whose properties lead to those of a target.
import { setForm } from '../helpers/forms/tags';
import { apply, bindMethod, call, create, getOwnPropertyDescriptor, isParentOf, setPrototypeOf } from '../helpers/language/built-ins';
import { mirror } from '../helpers/language/mirror';
import { define } from '../helpers/language/properties';
import type { Callable } from '../types/functions';
import { adapt } from './adapt';
import { type Convert, converter, follow } from './follow';
import { type Member, membersOf } from './members';
import type { Settings } from './options';
import { chooser, isClass, isConstructor } from './selection';
import { needsTwin } from './twins';

/**
 * A function that is not promisified still runs on the target: on the view it would find no private
 * fields, and would call promisified methods with callbacks.
 */
function keep(target: object, member: Member, fn: Callable): Callable {
  if (isConstructor(member, fn)) {
    return fn;
  }
  return mirror(function kept(this: unknown) {
    // `new view.thing()` must build a new object, not overwrite the target.
    const isConstructing = isParentOf(Object(kept.prototype) as object, this);
    return apply(fn, isConstructing ? this : target, arguments);
  }, fn);
}

/** A new function that calls `main`, and stands for the function `target`. */
function callableView(target: Callable, main: Callable, inherited: object): Callable {
  const view = isClass(main) && main === target
    ? (call(bindMethod, target) as Callable)
    : function (this: unknown) {
      return apply(main, this, arguments);
    };
  define(view, 'prototype', { value: target.prototype as unknown, writable: true, enumerable: false, configurable: false });
  setPrototypeOf(view, inherited);
  return main === target ? view : setForm(view, view);
}

/** Shows a function as `promisified` converts it, or else kept, and data as it is. */
function describeMember(target: object, member: Member, promisified?: Convert): PropertyDescriptor {
  const read = follow(member, (fn) => promisified?.(fn) || keep(target, member, fn), true);
  return {
    get: () => read(target),
    set: (value: unknown) => {
      (target as Record<PropertyKey, unknown>)[member.key] = value;
    },
    enumerable: member.descriptor?.enumerable,
    configurable: true,
  };
}

/** A getter may turn out to hold data, so its twin is hidden. */
function describeTwin(target: object, member: Member, promisified: Convert): PropertyDescriptor {
  const { descriptor } = member;
  const read = follow(member, promisified, false);
  return { get: () => read(target), enumerable: descriptor?.enumerable && !descriptor.get, configurable: true };
}

export function makeView(target: object, settings: Settings, PromiseType: PromiseConstructor): object {
  const { excludeMain, include, suffix, context = target } = settings;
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

  for (const member of membersOf(target, include)) {
    const { key, origin } = member;
    const choice = choose(member);
    const holder = origin === 'own' ? view : inherited;
    // A function view has a few properties that cannot be redefined, such as `prototype`.
    if ((origin === 'language' && choice !== 'named') || getOwnPropertyDescriptor(holder, key)?.configurable === false) {
      continue;
    }

    const promisified = converter(choice, methodSettings, PromiseType);
    define(holder, key, describeMember(target, member, suffix ? undefined : promisified));
    if (suffix && choice !== 'passed-over' && needsTwin(target, member, suffix, makeView)) {
      define(holder, (key as string) + suffix, describeTwin(target, member, promisified));
    }
  }
  return view;
}
