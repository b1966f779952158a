// A view: an object or function whose properties lead to those of a target.
import { codedError } from '../../helpers/errors/coded';
import { setForm } from '../../helpers/forms/tags';
import { bindMethod, call, create } from '../../helpers/language/built-ins';
import { define } from '../../helpers/language/properties';
import { weakCache } from '../../helpers/language/weak-cache';
import type { Callable } from '../../types/functions';
import { conversionOf, convert, forwardingTo } from '../members/conversion';
import { isClass } from '../members/function-kinds';
import { areAlike, type Settings } from '../wrapper/options';
import { accessorView } from './accessors';
import { addNote, noteOn } from './notes';
import { proxyView } from './proxy-view';
import { stateOf } from './reads';
import { checkTwins } from './view-twins';

/** The options that each view was made with. */
const madeWith = /* @__PURE__ */ weakCache<Settings>();

const mainMessage =
  'Option "excludeMain" is needed for a function, since nothing tells whether it takes a ' +
  'callback. Give true to keep its own call as it is, or false to have that return a promise';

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
  const conversion = conversionOf(target, methodSettings, PromiseType);
  if (settings.suffix) {
    checkTwins(conversion, makeView);
  }
  const build = typeof Proxy === 'function' ? proxyView : accessorView;
  return build(stateOf(conversion, shell));
}

function functionView(
  target: Callable,
  settings: Settings,
  PromiseType: PromiseConstructor,
): object {
  const targetIsClass = isClass(target);
  if (!targetIsClass && settings.excludeMain === undefined) {
    throw codedError('ERR_MISSING_OPTION', mainMessage, makeView);
  }
  const staysUnchanged = targetIsClass || settings.excludeMain;
  const main = staysUnchanged ? target : convert({ settings, PromiseType }, target);
  // A class needs `new`, which a bound function passes on.
  const shell = targetIsClass ? (call(bindMethod, target) as Callable) : forwardingTo(main);
  const value: unknown = target.prototype;
  define(shell, 'prototype', { value, writable: true, enumerable: false, configurable: false });

  const view = viewOn(shell, target, settings, PromiseType) as Callable;
  if (!staysUnchanged) {
    setForm(view, view);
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
