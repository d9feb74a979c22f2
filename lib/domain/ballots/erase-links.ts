// PostgreSQL leaves deleted rows in its files, so what linked voters to ballots goes with the files.
import { setTimeout as sleep } from 'node:timers/promises';
import { discardOldLog } from '@/lib/platform/db/discard-old-log';
import { pool } from '@/lib/platform/db/pool';

const PATIENCE_MS = 10_000;
const PAUSE_MS = 100;
const LOCK_NOT_AVAILABLE = '55P03';

// Waiting long for a lock, behind a backup say, would hold up other rounds' ballots.
const BRIEFLY = `SET LOCAL lock_timeout = '200ms'`;

export async function hasLinksToErase(): Promise<boolean> {
  const { rows } = await pool().query('SELECT FROM sealed_partitions');
  return rows.length > 0;
}

/** Removes closed rounds' open ballots and secrets from the disk. Throws if they are still in use. */
export async function eraseLinks(patienceMs = PATIENCE_MS): Promise<void> {
  const deadline = Date.now() + patienceMs;
  for (const step of [dropSealedPartitions, rewriteSecrets]) {
    for (let pause = PAUSE_MS; !(await unlessLocked(step)); pause *= 2) {
      if (Date.now() + pause > deadline) {
        throw new Error(
          'A backup or another long transaction still uses a closed round’s ballots.',
        );
      }
      await sleep(pause);
    }
  }
  // Earlier versions let PostgreSQL keep samples of the secrets and the tags here.
  await pool().query('VACUUM FULL pg_statistic');
  await discardOldLog();
}

/**
 * A close that was rolled back leaves its lists of ballots and of voters in the files. What the
 * next close adds to each list would show who cast which ballots in between.
 */
export async function eraseFailedSeal(): Promise<void> {
  for (const table of ['SealedBallot', 'Participation']) {
    await pool().query(`${BRIEFLY}; CLUSTER "${table}" USING "${table}_pkey"`);
  }
  await discardOldLog();
}

function unlessLocked(step: () => Promise<boolean>): Promise<boolean> {
  return step().catch((error: { code?: string }) => {
    if (error.code === LOCK_NOT_AVAILABLE) return false;
    throw error;
  });
}

async function dropSealedPartitions(): Promise<boolean> {
  await pool().query(`${BRIEFLY}; SELECT drop_sealed_partitions()`);
  return !(await hasLinksToErase());
}

/** The new file keeps, and counts, any deleted row that some transaction may still see. */
async function rewriteSecrets(): Promise<boolean> {
  await pool().query(`${BRIEFLY}; CLUSTER "RoundSecret" USING "RoundSecret_pkey"`);
  const { rows } = await pool().query<{ isClean: boolean }>(`
    SELECT reltuples <= (SELECT count(*) FROM "RoundSecret") AS "isClean"
    FROM pg_class WHERE oid = '"RoundSecret"'::regclass`);
  return rows[0].isClean;
}
