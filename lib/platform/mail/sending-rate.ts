import { setTimeout as sleep } from 'node:timers/promises';
import { pool } from '@/lib/platform/db/pool';
import { config } from '@/lib/platform/env/config';

const EXCHANGE_ONLINE = /^smtp(-legacy)?\.office365\.com$/i;

export function mailsPerMinute(): number | undefined {
  const { SMTP_PER_MINUTE, SMTP_URL } = config();
  return SMTP_PER_MINUTE ?? (EXCHANGE_ONLINE.test(new URL(SMTP_URL!).hostname) ? 30 : undefined);
}

/** Spaces the mail of all instances evenly, so that a code never finds the minute used up. */
export async function waitForTurn(): Promise<void> {
  const perMinute = mailsPerMinute();
  if (!perMinute) return;
  // A little slower than allowed, as messages do not all take the same time to arrive.
  const gapSeconds = 63 / perMinute;
  const { rows } = await pool().query<{ seconds: number }>(
    `INSERT INTO "RateLimit" AS turn (key, hits, "resetsAt")
     VALUES ('mail', 1, now() + make_interval(secs => $1))
     ON CONFLICT (key) DO UPDATE
       SET "resetsAt" = greatest(turn."resetsAt", now()) + make_interval(secs => $1)
     RETURNING extract(epoch FROM "resetsAt" - now())::float8 - $1 AS seconds`,
    [gapSeconds],
  );
  await sleep(Math.max(0, rows[0].seconds * 1000));
}
