import { db } from '@/lib/platform/db/client';
import type { Strike, Voter } from '@/lib/platform/db/models';

export const PAIRS_PER_PAGE = 50;
/** The share of trigrams that a misspelt name, or the same door, still has in common. */
const ALIKE = 0.5;

/** Pairs of a declared voter and another voter who may be one person. It reads no ballots. */
export async function likelyDuplicates(
  roundId: string,
  page: number,
): Promise<{ pairs: [Voter, Voter][]; total: number }> {
  const found = await db().$queryRaw<{ a: string; b: string; total: number }[]>`
    WITH standing AS NOT MATERIALIZED (
      SELECT * FROM "Voter" v WHERE "roundId" = ${roundId}::uuid
        AND NOT EXISTS (SELECT FROM "Strike" s WHERE s."voterId" = v.id)
    ), pairs AS (
      SELECT a.id AS a, b.id AS b, a."searchName", b.source
      FROM standing a JOIN standing b ON b."birthDate" = a."birthDate"
      WHERE a.source = 'declared' AND a.id <> b.id AND (
        a.email = b.email OR a.phone = b.phone OR a."nameKey" = b."nameKey"
        OR similarity(a."searchName", b."searchName") >= ${ALIKE}::real
        OR number_key(a.address) = number_key(b.address)
      )
      UNION
      SELECT a.id, b.id, a."searchName", b.source
      FROM standing a JOIN standing b ON b."nameKey" = a."nameKey"
      WHERE a.source = 'declared' AND a.id <> b.id AND (
        a.email = b.email OR a.phone = b.phone OR b."birthDate" IS NULL
        OR similarity(a.address, b.address) >= ${ALIKE}::real
      )
    )
    SELECT a, b, (count(*) OVER ())::int AS total FROM pairs WHERE source <> 'declared' OR a < b
    ORDER BY "searchName", a, b OFFSET ${(page - 1) * PAIRS_PER_PAGE} LIMIT ${PAIRS_PER_PAGE}`;
  const voters = await db().voter.findMany({
    where: { id: { in: found.flatMap(({ a, b }) => [a, b]) } },
  });
  const byId = new Map(voters.map((voter) => [voter.id, voter]));
  return {
    pairs: found.map(({ a, b }) => [byId.get(a)!, byId.get(b)!]),
    total: found[0]?.total ?? 0,
  };
}

const WAITING = { objection: { not: null }, answer: null, restored: false } as const;

export function openObjections(roundId: string): Promise<(Strike & { voter: Voter })[]> {
  return db().strike.findMany({
    where: { ...WAITING, voter: { roundId } },
    include: { voter: true },
    orderBy: { struckAt: 'asc' },
  });
}
