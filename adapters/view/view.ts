// A view: an object or function whose properties lead to those of a target.
import { setForm } from '../../helpers/forms/tags';
import { apply, bindMethod, call, create } from '../../helpers/language/built-ins';
import { define } from '../../helpers/language/properties';
import { weakCache } from '../../helpers/language/weak-cache';
import type { Callable } from '../../types/functions';
import { defaultForm } from '../members/answers';
import { isClass } from '../members/constructors';
import { conversionOf } from '../members/conversion';
import { membersOf } from '../members/members';
import { adapt } from '../wrapper/adapt';
import { areAlike, type Settings } from '../wrapper/options';
import { accessorView } from './accessor-view';
import { addNote, noteOn } from './notes';
import { proxyView } from './proxy-view';

/** The options that each view was made with. */
const madeWith = /* @__PURE__ */ weakCache<Settings>();

function forwardingTo(fn: Callable): Callable {
  return function (this: unknown) {
    return apply(fn, this, arguments);
  };
}

/** Gives `shell`, which is new, the members of `target`. */
function viewOn(
  shell: object,
  target: object,
  settings: Settings,
  PromiseType: PromiseConstructor,
): object {
  const { context = target } = settings;
  const methodSettings = create(settings) as Settings;
  methodSettings.context = context;
  const build = typeof Proxy === 'function' ? proxyView : accessorView;
  const conversion = conversionOf(target, methodSettings, PromiseType);
  return build(conversion, membersOf(target, settings.include), shell, makeView);
}

function promisifyMain(
  fn: Callable,
  settings: Settings,
  PromiseType: PromiseConstructor,
): Callable {
  const place = { key: undefined, givesOwnResult: false };
  const form = defaultForm(fn, place, settings, PromiseType);
  // Nobody sees this wrapper, and a copy of the target's properties would keep its data.
  return adapt(fn, settings, PromiseType, form, (wrapper) => wrapper);
}

function functionView(
  target: Callable,
  settings: Settings,
  PromiseType: PromiseConstructor,
): object {
  const targetIsClass = isClass(target);
  const staysUnchanged = settings.excludeMain || targetIsClass;
  const main = staysUnchanged ? target : promisifyMain(target, settings, PromiseType);
  // A class needs `new`, which a bound function passes on.
  const shell = targetIsClass ? (call(bindMethod, target) as Callable) : forwardingTo(main);
  const value: unknown = target.prototype;
  define(shell, 'prototype', { value, writable: true, enumerable: false, configurable: false });

  const view = viewOn(shell, target, settings, PromiseType);
  if (!staysUnchanged) {
    setForm(shell, view as Callable);
  }
  return view;
}

export function makeView(
  target: object,
  settings: Settings,
  PromiseType: PromiseConstructor,
): object {
  const earlier = noteOn(madeWith, target);
  if (earlier && areAlike(earlier, settings)) {
    return target;
  }
  const view =
    typeof target === 'function'
      ? functionView(target as Callable, settings, PromiseType)
      : viewOn({}, target, settings, PromiseType);
  addNote(madeWith, view, settings);
  return view;
}
