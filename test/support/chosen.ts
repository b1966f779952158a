import { promisifyAll } from '../../adapters';
import { attach } from './tools';

/** Which of `names`, as methods of one object, a view with these options promisifies. */
export function chosen(names, options) {
  const target = {};
  names.forEach((name) => attach(target, name, () => 'plain'));
  const view = promisifyAll(target, options);
  return names.filter((name) => view[name]() !== 'plain');
}

/** The names of a prototype's own methods, less those that start with an underscore. */
export function methodNames(prototype) {
  return Object.getOwnPropertyNames(prototype).filter(
    (name) => name[0] !== '_' && typeof prototype[name] === 'function',
  );
}
