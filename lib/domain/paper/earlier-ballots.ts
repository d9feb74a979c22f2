import type { Transaction } from '@/lib/platform/db/transaction';
import type { PaperBallot } from './store-paper-ballots';

export type Earlier = 'no' | 'online' | 'paper';

/** Only how each voter has voted. Comparing choices would let a clerk test guesses at a vote. */
export async function earlierBallots(
  tx: Transaction,
  key: Buffer,
  ballots: readonly PaperBallot[],
): Promise<Earlier[]> {
  const given = ballots.map(({ voterId, budget }, at) => ({
    at,
    voter: voterId,
    budget: budget.rowId,
  }));
  const rows = await tx.$queryRaw<{ onPaper: boolean | null }[]>`
    SELECT bool_or(o."onPaper") AS "onPaper"
    FROM json_to_recordset(${JSON.stringify(given)}::json) AS g (at int, voter uuid, budget uuid)
    LEFT JOIN "OpenBallot" o
      ON o."budgetId" = g.budget AND o."voterTag" = voter_tag(${key}::bytea, g.budget, g.voter)
        AND NOT o.voided
    GROUP BY g.at ORDER BY g.at`;
  return rows.map(({ onPaper }) => (onPaper === null ? 'no' : onPaper ? 'paper' : 'online'));
}
