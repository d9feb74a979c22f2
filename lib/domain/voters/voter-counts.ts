import { db } from '@/lib/platform/db/client';

export interface VoterCounts {
  readonly voters: number;
  readonly onRoll: number;
  readonly withEmail: number;
  readonly withoutDistrict: number;
  readonly withCode: number;
  /** On the roll, and never given a code. */
  readonly dueCode: number;
}

export async function voterCounts(roundId: string): Promise<VoterCounts> {
  const [counts] = await db().$queryRaw<VoterCounts[]>`
    SELECT (count(*) FILTER (WHERE source <> 'code' OR works))::int AS voters,
      (count(*) FILTER (WHERE source = 'roll'))::int AS "onRoll",
      count(email)::int AS "withEmail",
      (count(*) FILTER (WHERE source = 'roll' AND "districtId" IS NULL))::int AS "withoutDistrict",
      (count(*) FILTER (WHERE works))::int AS "withCode",
      (count(*) FILTER (WHERE source = 'roll' AND works IS NULL))::int AS "dueCode"
    FROM "Voter" v
    LEFT JOIN (
      SELECT c."voterId", bool_or(NOT c.revoked) AS works
      FROM "VotingCode" c JOIN "CodeBatch" b ON b.id = c."batchId"
      WHERE b."roundId" = ${roundId}::uuid GROUP BY c."voterId"
    ) codes ON codes."voterId" = v.id
    WHERE v."roundId" = ${roundId}::uuid`;
  return counts;
}

export function rollSize(roundId: string): Promise<number> {
  return db().voter.count({ where: { roundId, source: 'roll' } });
}
