// A test runner loads a copy of this package for each file, and shares `util` among them. If a copy
// stood there itself, whatever took it before the next file's `auto` would keep its file alive, and
// that file the one before. So the first copy leaves a relay to the latest.
import type { Callable } from '../../types/functions';
import { disguise } from '../forms/disguise';
import { readTags } from '../forms/tags';
import { registered } from '../host/promisify-keys';
import { isUnderRunner, util } from '../host/runtime';
import { apply } from '../language/built-ins';
import { lineageOf } from '../language/lineage';
import { copyOwnProperties } from '../language/mirror';
import { peek } from '../language/peek';
import { put } from '../language/properties';
import { recall, remember, weakCache } from '../language/weak-cache';
import { adopt, type Meaning, meaningOf, timerMeanings, wrapperFor } from './meaning';

type Promisify = (original: Callable) => Callable;

/** What the relay needs of one copy of this package. */
interface Copy {
  promisify: Promisify;
  meaningOf: typeof meaningOf;
  wrapperFor: typeof wrapperFor;
  timers: Meaning[];
}

/** Makes a copy the latest, and returns the relay. */
type HandOver = (copy: Copy) => Promisify;

/**
 * It is on `util`, and not on the relay, which a test may wrap or replace. Other releases may be
 * there too, so change it when `Copy`, `Meaning` or the order of the table changes.
 */
const handOverKey = registered('util-promisify-shim.hand-over.2');

function makeRelay(first: Copy): HandOver {
  let latest = first;
  /** The forwarder for each form, so that promisifying `exec` twice gives the same function. */
  const forwarders = weakCache<Callable>();
  /** Each test file's global timers, which the copy of an earlier file does not know as timers. */
  const timers = weakCache<Meaning>();

  /**
   * A wrapper that outlives its test file. It must not keep that file's copy of this package alive,
   * so it has the latest copy make the real wrapper. `meaning` records what `original` was when it
   * was promisified, so that a tag which is added later does not change the result.
   */
  function forwarderFor(original: Callable, meaning: Meaning): Callable {
    const wrappers = weakCache<Callable>();
    return disguise(function (this: unknown) {
      const wrapper =
        recall(wrappers, latest) || latest.wrapperFor(recall(timers, original) || meaning);
      remember(wrappers, latest, wrapper);
      return apply(wrapper, this, arguments);
    }, original);
  }

  function promisify(original: Callable): Callable {
    const wrapper = latest.promisify(original);
    const isAttached = wrapper === readTags(original, lineageOf(original)).form;
    if (isAttached) {
      return wrapper;
    }
    const forwarder =
      recall(forwarders, wrapper) || forwarderFor(original, adopt(latest.meaningOf(original)));
    remember(forwarders, wrapper, forwarder);
    return forwarder;
  }
  copyOwnProperties(promisify, first.promisify);

  return (copy) => {
    latest = copy;
    copy.timers.forEach((timer) => remember(timers, timer.fn, adopt(timer)));
    return promisify;
  };
}

/** What `shim()` installs for this copy's promisify: the relay under a runner, and else itself. */
export function relayIfShared(promisify: Promisify): Promisify {
  const isShared = isUnderRunner && !(util instanceof Object);
  if (!isShared) {
    return promisify;
  }
  const copy: Copy = { promisify, meaningOf, wrapperFor, timers: timerMeanings() };
  try {
    const handOver = (peek(util, [handOverKey]) || makeRelay(copy)) as HandOver;
    put(util as never, handOverKey, handOver, false);
    return handOver(copy);
  } catch {
    // `util` is read-only.
    return promisify;
  }
}
