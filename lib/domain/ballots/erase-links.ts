import { pool } from '@/lib/platform/db/pool';

/** Deleted rows stay in a table's file. Rewriting the small one removes a closed round's secret. */
export async function eraseSecrets(): Promise<void> {
  // Waiting long for the lock, behind a backup say, would hold up other rounds' ballots, so the
  // job fails instead and is tried again.
  await pool().query(`
    SET LOCAL lock_timeout = '200ms';
    CLUSTER "RoundSecret" USING "RoundSecret_pkey"`);
}

export async function eraseLinks(): Promise<void> {
  await eraseSecrets();
  await pool().query('VACUUM "OpenBallot"');
}
