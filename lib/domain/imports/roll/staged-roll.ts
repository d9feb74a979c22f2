// A roll is compared with the voters inside PostgreSQL, in a table that ends with the transaction,
// so that this process holds only a few thousand rows at a time.
import type { Round } from '@/lib/platform/db/models';
import type { Transaction } from '@/lib/platform/db/transaction';
import { MAX_PROBLEMS } from '../report';
import type { RollColumn } from './read-roll';

interface Clash {
  readonly row: number;
  readonly column: RollColumn;
  readonly code: string;
  readonly value: string;
  /** How many clashes there are in all. */
  readonly total: number;
}

export async function createStage(tx: Transaction): Promise<void> {
  await tx.$executeRaw`
    CREATE TEMP TABLE given (
      "row" int, "externalId" text, name text, "searchName" text, email text, address text,
      "districtId" uuid
    ) ON COMMIT DROP`;
}

/** `entries` is a list of `RollEntry`, as JSON. */
export async function stage(tx: Transaction, entries: string): Promise<void> {
  await tx.$executeRaw`
    INSERT INTO given
    SELECT * FROM json_populate_recordset(NULL::given, ${entries}::json)`;
}

/**
 * Pairs each number that is new with any that the file has dropped and that differs only in case
 * or zeros (007, 7.0), as after a trip through a spreadsheet. Adding it would give a second ballot.
 * Another case is taken to be the same number; other zeros are left for `findClashes`.
 */
async function pairLookAlikes(tx: Transaction, roundId: string): Promise<void> {
  await tx.$executeRaw`CREATE TEMP TABLE alike ("row" int, known text, "sameDigits" boolean) ON COMMIT DROP`;
  await tx.$executeRaw`
    WITH known AS (
      SELECT "externalId" FROM "Voter" WHERE "roundId" = ${roundId}::uuid AND "externalId" IS NOT NULL
    ), unmatched AS (
      SELECT g."row", "externalId" AS id,
        min("externalId") FILTER (WHERE g."row" IS NULL)
          OVER (PARTITION BY ltrim(replace(lower("externalId") || ' ', '.0 ', ' '), '0')) AS dropped
      FROM given g FULL JOIN known k USING ("externalId")
      WHERE (g."row" IS NULL OR k."externalId" IS NULL) AND "externalId" IS NOT NULL
    )
    INSERT INTO alike
    SELECT "row", dropped, lower(dropped) = lower(id) FROM unmatched
    WHERE "row" IS NOT NULL AND dropped IS NOT NULL`;
  await tx.$executeRaw`
    UPDATE given g SET "externalId" = a.known FROM alike a WHERE a."row" = g."row" AND a."sameDigits"`;
}

/**
 * A row is the voter with its number. Failing that it is the voter with its address, unless both
 * have numbers: so somebody who voted by e-mail before the roll came still has one ballot.
 */
export async function matchVoters(tx: Transaction, roundId: string): Promise<void> {
  await tx.$executeRaw`ANALYZE given`;
  await pairLookAlikes(tx, roundId);
  await tx.$executeRaw`
    CREATE TEMP TABLE matched (
      "row" int, "voterId" uuid, changes boolean, moves boolean, "emailTaken" boolean
    ) ON COMMIT DROP`;
  await tx.$executeRaw`
    INSERT INTO matched
    SELECT g."row", v.id,
      (v.source, v."externalId", v.name, v.email, v.address, v."districtId") IS DISTINCT FROM (
        'roll'::"VoterSource", coalesce(g."externalId", v."externalId"), coalesce(g.name, v.name),
        coalesce(g.email, v.email), coalesce(g.address, v.address),
        coalesce(g."districtId", v."districtId")
      ),
      g."districtId" <> v."districtId",
      by_email.id <> v.id OR (g."externalId" <> by_email."externalId")
    FROM given g
    LEFT JOIN "Voter" by_id ON by_id."roundId" = ${roundId}::uuid AND by_id."externalId" = g."externalId"
    LEFT JOIN "Voter" by_email ON by_email."roundId" = ${roundId}::uuid AND by_email.email = g.email
    JOIN "Voter" v ON v.id = coalesce(by_id.id, by_email.id)`;
  await tx.$executeRaw`ANALYZE matched`;
}

/** The first rows that contradict an earlier row or a voter. A repeat's value is that row. */
export function findClashes(tx: Transaction, round: Round): Promise<Clash[]> {
  return tx.$queryRaw<Clash[]>`
    WITH repeats AS (
      SELECT "row", 'id' AS "column", min("row") OVER (PARTITION BY "externalId") AS first
      FROM given WHERE "externalId" IS NOT NULL
      UNION ALL
      SELECT "row", 'email', min("row") OVER (PARTITION BY email) FROM given WHERE email IS NOT NULL
      UNION ALL
      SELECT "row", 'id', min("row") OVER (PARTITION BY "voterId")
      FROM matched WHERE "emailTaken" IS NOT TRUE
    ), clashes AS (
      SELECT "row", "column", 'repeated-' || "column" AS code, first::text AS value
      FROM repeats WHERE "row" > first
      UNION ALL
      SELECT "row", 'email', 'email-taken', email FROM matched JOIN given USING ("row") WHERE "emailTaken"
      UNION ALL
      SELECT "row", 'id', 'similar-id', known FROM alike WHERE NOT "sameDigits"
      UNION ALL
      SELECT "row", 'district', 'district-frozen', '' FROM matched
      WHERE moves AND ${round.phase === 'voting'}::boolean
    )
    SELECT *, (count(*) OVER ())::int AS total
    FROM (SELECT DISTINCT ON ("row") * FROM clashes ORDER BY "row", code DESC) one_each
    ORDER BY "row" LIMIT ${MAX_PROBLEMS}`;
}

export async function countMatches(
  tx: Transaction,
): Promise<{ updated: number; unchanged: number }> {
  const [counts] = await tx.$queryRaw<{ updated: number; unchanged: number }[]>`
    SELECT (count(*) FILTER (WHERE changes))::int AS updated,
      (count(*) FILTER (WHERE NOT changes))::int AS unchanged
    FROM matched`;
  return counts;
}

/** An empty cell leaves what is known as it is. */
export async function updateVoters(tx: Transaction): Promise<void> {
  await tx.$executeRaw`
    UPDATE "Voter" v SET source = 'roll',
      "externalId" = coalesce(g."externalId", v."externalId"),
      name = coalesce(g.name, v.name),
      "searchName" = coalesce(g."searchName", v."searchName"),
      email = coalesce(g.email, v.email),
      address = coalesce(g.address, v.address),
      "districtId" = coalesce(g."districtId", v."districtId")
    FROM matched m JOIN given g USING ("row")
    WHERE m.changes AND v.id = m."voterId"`;
}

/** Adds the new voters among the rows after `from`, up to `to`. */
export async function insertVoters(
  tx: Transaction,
  roundId: string,
  from: number,
  to: number,
): Promise<void> {
  await tx.$executeRaw`
    INSERT INTO "Voter" (id, "roundId", source, "externalId", name, "searchName", email, address, "districtId")
    SELECT gen_random_uuid(), ${roundId}::uuid, 'roll', "externalId", name, "searchName", email, address, "districtId"
    FROM given g
    WHERE "row" > ${from} AND "row" <= ${to} AND NOT EXISTS (
      SELECT FROM matched m WHERE m."row" = g."row" AND m."row" > ${from} AND m."row" <= ${to}
    )`;
}
