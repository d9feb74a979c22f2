import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

/**
 * Node can hang for ever on its way out (https://github.com/nodejs/node/issues/54918): it waits
 * for a compiler thread, which waits for a garbage collection that only the main thread can run.
 * A count that ends with hot code and a full heap invites that, so the heap is given room first.
 */
export function collectGarbageBeforeExit(): void {
  setFlagsFromString('--expose-gc');
  (runInNewContext('gc') as () => void)();
}
