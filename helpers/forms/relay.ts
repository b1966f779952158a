// A test runner loads a copy of this package for each file, and shares `util` among them. If a copy
// stood there itself, whatever took it before the next file's `auto` would keep its file alive, and
// that file the one before. So the first copy leaves a relay to the latest.
import type { Callable } from '../../types/functions';
import { registered } from '../host/promisify-keys';
import { isUnderRunner, util } from '../host/runtime';
import { apply } from '../language/built-ins';
import { lineageOf } from '../language/lineage';
import { copyOwnProperties } from '../language/mirror';
import { peek } from '../language/peek';
import { put } from '../language/properties';
import { recall, remember, weakCache } from '../language/weak-cache';
import { disguise } from './disguise';
import { readTags } from './tags';

type Promisify = (original: Callable) => Callable;

/** Makes a copy the latest, and returns the relay. */
type HandOver = (copy: Promisify) => Promisify;

/** It is on `util`, and not on the relay, which a test may wrap or replace. */
const handOverKey = registered('util-promisify-shim.hand-over');

function makeRelay(first: Promisify): HandOver {
  let latest = first;
  /** So that a form which a copy gives each time has one forwarder. */
  const forwarders = weakCache<Callable>();

  /** It holds no copy, and calls the wrapper that the latest one makes. */
  function forwarderFor(original: Callable, wrapper: Callable): Callable {
    const wrappers = weakCache<Callable>();
    remember(wrappers, latest, wrapper);
    return disguise(function (this: unknown) {
      const current = recall(wrappers, latest) || latest(original);
      remember(wrappers, latest, current);
      return apply(current, this, arguments);
    }, original);
  }

  function promisify(original: Callable): Callable {
    const wrapper = latest(original);
    const isAttached = wrapper === readTags(original, lineageOf(original)).form;
    if (isAttached) {
      return wrapper;
    }
    const forwarder = recall(forwarders, wrapper) || forwarderFor(original, wrapper);
    remember(forwarders, wrapper, forwarder);
    return forwarder;
  }
  copyOwnProperties(promisify, first);

  return (copy) => {
    latest = copy;
    return promisify;
  };
}

/** What is to stand on `util` for this copy's promisify: itself, or under a runner the relay. */
export function standInFor(copy: Promisify): Promisify {
  const isShared = isUnderRunner && !(util instanceof Object);
  if (!isShared) {
    return copy;
  }
  try {
    const handOver = (peek(util, [handOverKey]) || makeRelay(copy)) as HandOver;
    put(util as never, handOverKey, handOver, false);
    return handOver(copy);
  } catch {
    // `util` is read-only.
    return copy;
  }
}
