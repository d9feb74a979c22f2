import { Prisma } from '@/lib/platform/db/generated/client';
import type { Transaction } from '@/lib/platform/db/transaction';

/** Some voters of a round, with the key that finds their ballots. */
export interface KeyedVoters {
  readonly key: Buffer;
  readonly roundId: string;
  readonly voterIds: readonly string[];
}

/** A condition on "OpenBallot" that holds for these voters' rows. */
export function areRowsOf({ key, roundId, voterIds }: KeyedVoters): Prisma.Sql {
  return Prisma.sql`("budgetId", "voterTag") IN (
    SELECT b.id, voter_tag(${key}::bytea, b.id, voter)
    FROM "Budget" b, unnest(${voterIds}::uuid[]) AS voter WHERE b."roundId" = ${roundId}::uuid
  )`;
}

/** Lets voters choose a district again once they have no ballot left in the one that was chosen. */
export async function freeDistricts(
  tx: Transaction,
  { key, roundId, voterIds }: KeyedVoters,
): Promise<void> {
  await tx.$executeRaw`
    UPDATE "Voter" v SET "districtId" = NULL, "districtChosen" = false
    WHERE v.id = ANY(${voterIds}::uuid[]) AND v."districtChosen" AND NOT EXISTS (
      SELECT FROM ballots_of(${key}::bytea, ${roundId}::uuid, v.id) o
      JOIN "Budget" b ON b.id = o."budgetId"
      WHERE b."districtId" IS NOT NULL AND NOT o.voided
    )`;
}
