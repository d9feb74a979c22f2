import { db } from '@/lib/platform/db/client';

/** The mail that waits in the job queue for this person or address, the oldest first. */
export async function queuedMailTo(recipient) {
  const jobs = await db().$queryRaw`
    SELECT payload FROM graphile_worker._private_jobs
    WHERE payload->>'to' = ${recipient.user?.email ?? recipient} ORDER BY id`;
  return jobs.map(({ payload }) => payload);
}
