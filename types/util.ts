// What `auto` may add to the `util` of @types/node.
import type { NamesKey } from './keys';

/** @ts-ignore Without @types/node there is no such module. */
declare module 'util' {
  namespace promisify {
    /** It is there only where the implementation was installed. */
    const customPromisifyArgs: NamesKey | undefined;
  }
}
