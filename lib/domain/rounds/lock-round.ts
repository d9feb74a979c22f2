import { setTimeout as sleep } from 'node:timers/promises';
import { db } from '@/lib/platform/db/client';
import type { Round } from '@/lib/platform/db/models';
import { StartAgain, type Transaction } from '@/lib/platform/db/transaction';

const PAUSE_MS = 500;

/** Holds the round until the transaction ends. Only `lockRoll` may come before it. */
export async function lockRound(tx: Transaction, id: string): Promise<Round | null> {
  // A seal can take minutes. Those who waited for it on a connection would leave none for pages.
  if (await isBeingSealed(tx, id)) {
    throw new StartAgain(async () => {
      while (await isBeingSealed(db(), id)) await sleep(PAUSE_MS);
    });
  }
  await tx.$executeRaw`SELECT FROM "Round" WHERE id = ${id}::uuid FOR NO KEY UPDATE`;
  return tx.round.findUnique({ where: { id } });
}

async function isBeingSealed(tx: Transaction, id: string): Promise<boolean> {
  const [{ isFree }] = await tx.$queryRaw<{ isFree: boolean }[]>`
    SELECT CASE WHEN pg_try_advisory_lock_shared(seal) THEN pg_advisory_unlock_shared(seal) ELSE false END AS "isFree"
    FROM seal_lock(${id}::uuid) AS seal`;
  return !isFree;
}
