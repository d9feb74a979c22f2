import type { Transaction } from '@/lib/platform/db/transaction';
import { keyedHash, sha256 } from '@/lib/platform/env/secrets';

export interface Sealed {
  readonly ballots: number;
  /** False when the server secret was wrong: the ballots still count, but who voted is unknown. */
  readonly participationRecorded: boolean;
}

/** Waits for the casts under way; later ones wait for this transaction and see what it did. */
export async function lockBallotBox(tx: Transaction, roundId: string): Promise<void> {
  await tx.$executeRaw`SELECT pg_advisory_xact_lock(ballot_box_lock(${roundId}::uuid))`;
}

/** Opens the outer envelopes: keeps who voted and what was voted, and destroys what links them. */
export async function sealBallots(tx: Transaction, roundId: string): Promise<Sealed> {
  const { secret, keyCheck } = await tx.roundSecret.delete({ where: { roundId } });
  const key = keyedHash('ballot-key', secret);

  await tx.$executeRaw`SET LOCAL work_mem = '64MB'`;
  await tx.$executeRaw`
    INSERT INTO "Participation" ("voterId", "budgetId")
    SELECT v.id, b.id
    FROM "Voter" v
    JOIN "Budget" b
      ON b."roundId" = v."roundId" AND (b."districtId" IS NULL OR b."districtId" = v."districtId")
    JOIN "OpenBallot" o ON o."budgetId" = b.id AND o."voterTag" = voter_tag(${key}::bytea, b.id, v.id)
    WHERE v."roundId" = ${roundId}::uuid
    ORDER BY v.id, b.id`;
  let ballots = 0;
  // One at a time, as PostgreSQL sorts much faster by the tracker alone.
  for (const { id } of await tx.budget.findMany({
    where: { roundId },
    select: { id: true },
    orderBy: { id: 'asc' },
  })) {
    ballots += await tx.$executeRaw`
      INSERT INTO "SealedBallot" ("budgetId", tracker, vote, points)
      SELECT "budgetId", tracker, vote, points FROM "OpenBallot" WHERE "budgetId" = ${id}::uuid
      ORDER BY tracker COLLATE "C"`;
  }
  await tx.$executeRaw`
    INSERT INTO "Turnout" ("budgetId", online, paper)
    SELECT b.id, count(*) FILTER (WHERE NOT o."onPaper"), count(*) FILTER (WHERE o."onPaper")
    FROM "Budget" b LEFT JOIN "OpenBallot" o ON o."budgetId" = b.id
    WHERE b."roundId" = ${roundId}::uuid
    GROUP BY b.id`;
  await tx.$executeRaw`
    DELETE FROM "OpenBallot" o USING "Budget" b
    WHERE b.id = o."budgetId" AND b."roundId" = ${roundId}::uuid`;

  return { ballots, participationRecorded: sha256(key).equals(keyCheck) };
}
