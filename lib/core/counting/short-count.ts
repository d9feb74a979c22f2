import { CountError } from './errors';
import type { CountHooks } from './result';

const MAX_SHARES = 20_000;

/** For a count that only serves a comparison, and must not hold up a result. Good for one count. */
export function shortCountHooks(): CountHooks {
  let tried = 0;
  return {
    onProgress() {
      if (++tried > MAX_SHARES) throw new CountError('limit-exceeded', 'Too many shares.');
    },
  };
}
