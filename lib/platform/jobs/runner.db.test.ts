import { expect, onTestFinished, test } from 'vitest';
import { db, pool } from '@/lib/platform/db/client';
import { enqueue } from './queue';
import { startJobs } from './runner';

// The queue has no public way to renew a lock, so this fails if its own table ever changes.
test('a running job has its lock renewed, and that of a dead process is taken over', async () => {
  await enqueue(db(), 'sweep', {});
  await pool().query(
    `UPDATE graphile_worker._private_jobs SET locked_by = 'dead', locked_at = now() - interval '1 minute'`,
  );
  let finish;
  const finished = new Promise((resolve) => (finish = resolve));
  const jobs = startJobs({ sweep: () => finished }, async () => {});
  onTestFinished(() => (finish(), jobs.stop()));

  const lock = async () =>
    (await pool().query('SELECT locked_by, locked_at::text FROM graphile_worker.jobs')).rows[0];
  const patience = { timeout: 30_000 };
  await expect.poll(async () => (await lock()).locked_by ?? 'dead', patience).not.toBe('dead');
  const taken = await lock();
  await expect.poll(async () => (await lock()).locked_at, patience).not.toBe(taken.locked_at);
  expect((await lock()).locked_by).toBe(taken.locked_by);
  const named = 'SELECT FROM pg_stat_activity WHERE application_name = $1';
  expect((await pool().query(named, [taken.locked_by])).rowCount).toBe(1);
});
