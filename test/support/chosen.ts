import { promisifyAll } from '../../adapters';
import { attach } from './tools';

/** Options that convert each method, and those that convert all but the fixtures' plain ones. */
export const everything = { include: [/./] };
export const mostMethods = { include: [/^[^A-Z]/], exclude: [/Sync$/] };

/** Options that convert these methods. */
export const naming = (...include) => ({ include });

function targetWith(names) {
  return names.reduce((target, name) => attach(target, name, () => 'plain'), {});
}

/** Which of `names`, as methods of one object, a view with these options promisifies. */
export function chosen(names, options = everything) {
  const view = promisifyAll(targetWith(names), options);
  return names.filter((name) => view[name]() !== 'plain');
}

/** Which of them get a twin under a bare suffix. */
export function twinned(names) {
  const view = promisifyAll(targetWith(names), { suffix: 'Async' });
  return names.filter((name) => `${name}Async` in view);
}

/** The names of a prototype's own methods, less those that start with an underscore. */
export function methodNames(prototype) {
  return Object.getOwnPropertyNames(prototype).filter(
    (name) => name[0] !== '_' && typeof prototype[name] === 'function',
  );
}
