import { sweepSessions } from '@/lib/domain/accounts/sessions';
import { eraseLinks, hasLinksToErase } from '@/lib/domain/ballots/erase-links';
import { db } from '@/lib/platform/db/client';
import { enqueue } from '@/lib/platform/jobs/queue';

const SWEEP_EVERY_MS = 10 * 60_000;
const KEEP_MAIL_MS = 30 * 86_400_000;

export function queueSweep(): Promise<void> {
  const runAt = new Date(Date.now() + SWEEP_EVERY_MS);
  return enqueue(db(), 'sweep', {}, { key: 'sweep', runAt, once: true });
}

/** Deletes what has expired, most of which holds an address. */
export async function sweep(now = new Date()): Promise<void> {
  const past = { lt: now };
  const longAgo = new Date(now.getTime() - KEEP_MAIL_MS);
  await db().rateLimit.deleteMany({ where: { resetsAt: past } });
  await db().emailCode.deleteMany({ where: { expiresAt: past } });
  await db().smsCode.deleteMany({ where: { expiresAt: past } });
  await db().signInLink.deleteMany({ where: { expiresAt: past } });
  await db().station.deleteMany({ where: { expiresAt: past } });
  await sweepSessions(now);
  await db().outboxMail.deleteMany({ where: { createdAt: { lt: longAgo } } });
  await db().$executeRaw`
    SELECT graphile_worker.complete_jobs(array_agg(id)) FROM graphile_worker.jobs
    WHERE attempts >= max_attempts AND created_at < ${longAgo}`;
  // The pauses between the tries of the close's own job grow to hours.
  if (await hasLinksToErase()) await eraseLinks();
}
