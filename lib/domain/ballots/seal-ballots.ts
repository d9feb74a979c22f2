import type { Transaction } from '@/lib/platform/db/transaction';
import { keyedHash, sha256 } from '@/lib/platform/env/secrets';

export interface Sealed {
  readonly ballots: number;
  /** False when the server secret was wrong: the ballots still count, but who voted is unknown. */
  readonly participationRecorded: boolean;
  /** These two are absent if nobody stands struck. */
  readonly struckVoters?: number;
  readonly struckBallots?: number;
}

/**
 * Opens the outer envelopes: keeps who voted and what was voted, and deletes the secret that links
 * them. The open ballots are left to `eraseLinks`.
 */
export async function sealBallots(tx: Transaction, roundId: string): Promise<Sealed> {
  const { secret, keyCheck } = await tx.roundSecret.delete({ where: { roundId } });
  const key = keyedHash('ballot-key', secret);
  const participationRecorded = sha256(key).equals(keyCheck);
  const budgets = await tx.budget.findMany({
    where: { roundId },
    select: { id: true },
    orderBy: { id: 'asc' },
  });
  const budgetIds = budgets.map(({ id }) => id);

  await tx.$executeRaw`SET LOCAL work_mem = '64MB'`;
  if (participationRecorded) await recordParticipation(tx, budgetIds, key);
  let ballots = 0;
  // One at a time, as PostgreSQL sorts much faster by the tracker alone.
  for (const id of budgetIds) {
    ballots += await tx.$executeRaw`
      INSERT INTO "SealedBallot" ("budgetId", tracker, vote, points)
      SELECT "budgetId", tracker, vote, points FROM standing_ballots WHERE "budgetId" = ${id}::uuid
      ORDER BY tracker COLLATE "C"`;
  }
  await tx.$executeRaw`
    INSERT INTO "Turnout" ("budgetId", online, paper)
    SELECT b.id, o.online, o.paper
    FROM unnest(${budgetIds}::uuid[]) AS b (id)
    CROSS JOIN LATERAL (
      SELECT count(*) FILTER (WHERE NOT "onPaper") AS online, count(*) FILTER (WHERE "onPaper") AS paper
      FROM standing_ballots WHERE "budgetId" = b.id
    ) o`;

  return { ballots, participationRecorded, ...(await countStruck(tx, roundId, budgetIds)) };
}

async function countStruck(
  tx: Transaction,
  roundId: string,
  budgetIds: string[],
): Promise<Pick<Sealed, 'struckVoters' | 'struckBallots'>> {
  const struckVoters = await tx.strike.count({ where: { restored: false, voter: { roundId } } });
  if (struckVoters === 0) return {};
  const [{ struckBallots }] = await tx.$queryRaw<{ struckBallots: number }[]>`
    SELECT count(DISTINCT "voterTag")::int AS "struckBallots" FROM "OpenBallot"
    WHERE "budgetId" = ANY(${budgetIds}::uuid[]) AND struck AND NOT voided`;
  return { struckVoters, struckBallots };
}

async function recordParticipation(
  tx: Transaction,
  budgetIds: string[],
  key: Buffer,
): Promise<void> {
  // A ballot of an earlier version has only its tag, so its voter is found by trying the roll.
  await tx.$executeRaw`
    INSERT INTO "Participation" ("voterId", "budgetId")
    SELECT unmask_voter(${key}::bytea, "voterTag", "maskedVoter"), "budgetId"
    FROM standing_rows
    WHERE "budgetId" = ANY(${budgetIds}::uuid[]) AND "maskedVoter" IS NOT NULL
    UNION ALL
    SELECT v.id, b.id
    FROM "Voter" v
    JOIN "Budget" b
      ON b."roundId" = v."roundId" AND (b."districtId" IS NULL OR b."districtId" = v."districtId")
    JOIN standing_rows o
      ON o."budgetId" = b.id AND o."voterTag" = voter_tag(${key}::bytea, b.id, v.id)
    WHERE b.id = ANY(${budgetIds}::uuid[]) AND o."maskedVoter" IS NULL AND EXISTS (
      SELECT FROM "OpenBallot"
      WHERE "budgetId" = ANY(${budgetIds}::uuid[]) AND "maskedVoter" IS NULL AND "batchId" IS NULL
    )
    ORDER BY 1, 2`;
}
