// A view for engines that have `Proxy`. It follows the target's keys.
import { ownKeys, setPrototypeOf } from '../../helpers/language/built-ins';
import type { Callable } from '../../types/functions';
import type { Conversion } from '../members/conversion';
import { constructingProxy } from '../members/function-proxy';
import { type Holder, isFixed, type Member } from '../members/members';
import { inheritedLayer, layerTraps } from './proxy-layers';
import { isOnShell, stateFor, valueOf } from './proxy-state';
import { assign, defineOnView, remove } from './proxy-writes';

export function proxyView(
  conversion: Conversion,
  members: Member[],
  shell: object,
  thrower: Callable,
): object {
  const state = stateFor(conversion, members, shell, thrower);
  setPrototypeOf(shell, inheritedLayer(state));
  // A function's `name` and `length` are the target's.
  for (const key of ownKeys(shell).filter((each) => !isFixed(shell, each))) {
    delete (shell as Holder)[key];
  }

  const traps = layerTraps(state);
  traps.get = (_, key, receiver): unknown =>
    isOnShell(state, key) ? Reflect.get(shell, key, receiver) : valueOf(state, key, receiver);
  traps.has = (_, key) => !!state.findTwin(key) || key in shell;
  traps.set = (_, key, value, receiver) => assign(state, view, key, value, receiver as object);
  traps.defineProperty = (_, key, descriptor) => defineOnView(state, key, descriptor);
  traps.deleteProperty = (_, key) => remove(state, key);

  const view = constructingProxy(shell, traps);
  return view;
}
