import { createHash } from 'node:crypto';
import type { ElectionBudget, ElectionDefinition } from '@/lib/domain/ballots/election-definition';
import { readSealed } from '@/lib/domain/ballots/read-sealed';
import type { SealedBallots } from '@/lib/domain/ballots/sealed-election';
import type { Transaction } from '@/lib/platform/db/transaction';
import { runInWorker } from '@/lib/platform/jobs/run-in-worker';
import type { Digests } from './digests';

/** The hashes of each budget's sealed ballots, as this transaction sees them. */
export async function hashSealed(
  tx: Transaction,
  { budgets, settings: { separateTrackers } }: Pick<ElectionDefinition, 'budgets' | 'settings'>,
  ballotsPerPage = 500_000,
): Promise<Digests[]> {
  const digests = [];
  for (const budget of budgets) {
    const isPublishedAsStored =
      !separateTrackers && budget.withdrawn.length === 0 && budget.ballotType !== 'cardinal';
    digests.push(
      isPublishedAsStored
        ? await hashAsStored(tx, budget, ballotsPerPage)
        : await runInWorker<SealedBallots, Digests>('digests', () =>
            readSealed(budget, separateTrackers, { tx, ballotsPerPage }),
          ),
    );
  }
  return digests;
}

/** The usual case needs no worker, as PostgreSQL can write the ballot lines itself. */
async function hashAsStored(
  tx: Transaction,
  { id, rowId }: ElectionBudget,
  ballotsPerPage: number,
): Promise<Digests> {
  const hash = createHash('sha256');
  let ballots = 0;
  for (let size = ballotsPerPage; size === ballotsPerPage; ballots += size) {
    const [page] = await tx.$queryRaw<{ size: number; lines: string | null }[]>`
      SELECT count(*)::int AS size,
        string_agg(tracker || ';' || vote || ';' || chr(10), '' ORDER BY tracker COLLATE "C") AS lines
      FROM (
        SELECT tracker, vote FROM "SealedBallot" WHERE "budgetId" = ${rowId}::uuid
        ORDER BY tracker COLLATE "C" LIMIT ${ballotsPerPage} OFFSET ${ballots}
      ) page`;
    hash.update(page.lines ?? '');
    ({ size } = page);
  }
  return { budget: id, ballots, ballotsSha256: hash.digest('hex') };
}
