import { expect, onTestFinished, test } from 'vitest';
import { db } from '@/lib/platform/db/client';
import { sql } from '@/test/support/databases';
import { startHeartbeat } from './heartbeat';
import { enqueue } from './queue';

test('a job stays with a stalled process, and is freed once that has died or vanished', async () => {
  const [stalled, other] = [startHeartbeat(), startHeartbeat()];
  onTestFinished(other.stop);
  await enqueue(db(), 'sweep', {});
  const lockedFor = (age) =>
    sql(
      `UPDATE graphile_worker._private_jobs SET locked_by = 'stalled', locked_at = now() - $1::interval`,
      [age],
    );
  async function holderAfter(beats) {
    for (let beat = 0; beat < beats; beat++) await other.beat('other', []);
    return (await sql('SELECT locked_by FROM graphile_worker.jobs'))[0].locked_by;
  }

  await stalled.beat('stalled', []);
  await lockedFor('30 seconds');
  expect(await holderAfter(5)).toBe('stalled');

  // As when both wake from the same pause.
  await lockedFor('1 hour');
  expect(await holderAfter(2)).toBe('stalled');
  expect(await holderAfter(1)).toBe(null);

  await lockedFor('30 seconds');
  await stalled.stop();
  await expect.poll(() => holderAfter(1), { timeout: 30_000 }).toBe(null);
});
