import { keyedHash } from '@/lib/platform/env/secrets';
import { db } from './client';

export interface RateLimit {
  readonly name: string;
  readonly hits: number;
  readonly seconds: number;
}

/**
 * Counts one hit and says whether it is still within the limit. Subjects are stored hashed.
 * rate-limiter-flexible does the same in one statement too, but by each instance's own clock.
 */
export async function withinRateLimit(limit: RateLimit, subject: string): Promise<boolean> {
  const key = keyedHash('rate-limit', `${limit.name}\n${subject}`).toString('base64url');
  const [{ hits }] = await db().$queryRaw<{ hits: number }[]>`
    INSERT INTO "RateLimit" AS seen (key, hits, "resetsAt")
    VALUES (${key}, 1, now() + make_interval(secs => ${limit.seconds}))
    ON CONFLICT (key) DO UPDATE SET
      hits = CASE WHEN seen."resetsAt" <= now() THEN 1 ELSE seen.hits + 1 END,
      "resetsAt" = CASE WHEN seen."resetsAt" <= now() THEN EXCLUDED."resetsAt" ELSE seen."resetsAt" END
    RETURNING hits`;
  return hits <= limit.hits;
}
