// A view: an object or function whose properties lead to those of a target.
import { setForm } from '../../helpers/forms/tags';
import { apply, bindMethod, call, create } from '../../helpers/language/built-ins';
import { define } from '../../helpers/language/properties';
import type { Callable } from '../../types/functions';
import { accessorView } from './accessor-view';
import { adapt } from '../wrapper/adapt';
import { ownForm } from '../members/async';
import { isClass } from '../members/constructors';
import { conversionOf } from '../members/conversion';
import type { Settings } from '../wrapper/options';
import { proxyView } from './proxy-view';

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
  return build(conversionOf(target, methodSettings, PromiseType), shell, makeView);
}

function functionView(
  target: Callable,
  settings: Settings,
  PromiseType: PromiseConstructor,
): object {
  const targetIsClass = isClass(target);
  const staysUnchanged = settings.excludeMain || targetIsClass;
  const main = staysUnchanged ? target : adapt(target, settings, PromiseType, ownForm(target));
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
  if (typeof target === 'function') {
    return functionView(target as Callable, settings, PromiseType);
  }
  return viewOn({}, target, settings, PromiseType);
}
