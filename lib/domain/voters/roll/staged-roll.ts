// Entries are compared with the voters inside PostgreSQL, in tables that end with the transaction,
// so that this process holds only a few thousand rows at a time. `given` holds the entries, and
// `matched` pairs those who are on the roll already with their voters.
import { identificationOf } from '@/lib/core/election/identification';
import { Prisma } from '@/lib/platform/db/generated/client';
import type { Round } from '@/lib/platform/db/models';
import type { Transaction } from '@/lib/platform/db/transaction';

const COLUMNS = [
  ...['externalId', 'nationalNumber', 'documentNumber', 'name', 'searchName', 'nameKey'],
  ...['firstName', 'surname', 'email', 'phone', 'address', 'postcode', 'birthDate', 'districtId'],
].map((name) => `"${name}"`);

const list = (each: (column: string) => string): Prisma.Sql =>
  Prisma.raw(COLUMNS.map(each).join(', '));

/** An empty cell leaves what is known, and so does another spelling of the same voter number. */
const CORRECTED = list((column) =>
  column === '"externalId"'
    ? `CASE WHEN g.${column} = v.${column} OR number_key(g.${column}) = number_key(v.${column})
       THEN v.${column} ELSE coalesce(g.${column}, v.${column}) END`
    : `coalesce(g.${column}, v.${column})`,
);

export async function createStage(tx: Transaction): Promise<void> {
  await tx.$executeRaw`
    CREATE TEMP TABLE given (
      "row" int, "externalId" text, "nationalNumber" bytea, "documentNumber" bytea, name text,
      "searchName" text, "nameKey" text, "firstName" text, surname text, email text, phone text,
      address text, postcode text, "birthDate" date, "districtId" uuid, guardian text,
      "guardianNumber" bytea, "householdPlace" int, "newId" uuid
    ) ON COMMIT DROP`;
  await tx.$executeRaw`
    CREATE TEMP TABLE matched ("row" int PRIMARY KEY, "voterId" uuid, changes boolean) ON COMMIT DROP`;
}

/** `entries` is a list of `RollEntry`, as JSON. */
export async function stage(tx: Transaction, entries: string): Promise<void> {
  await tx.$executeRaw`
    INSERT INTO given ("row", ${list(String)}, guardian, "guardianNumber", "newId")
    SELECT "row", ${list(String)}, guardian, "guardianNumber", gen_random_uuid()
    FROM json_populate_recordset(NULL::given, ${entries}::json)`;
}

/** Fills `guardians`. One who is named but not found has no id there. */
async function findGuardians(tx: Transaction, roundId: string): Promise<void> {
  await tx.$executeRaw`CREATE TEMP TABLE guardians ("row" int, "childId" uuid, "guardianId" uuid) ON COMMIT DROP`;
  await tx.$executeRaw`
    WITH listed AS NOT MATERIALIZED (
      SELECT given.*, coalesce("voterId", "newId") AS id FROM given LEFT JOIN matched USING ("row")
    )
    INSERT INTO guardians
    SELECT c."row", c.id, nullif(coalesce(a.id, b.id, x.id, y.id), c.id)
    FROM listed c
    LEFT JOIN listed a ON a."externalId" = c.guardian
    LEFT JOIN listed b ON b."nationalNumber" = c."guardianNumber"
    LEFT JOIN "Voter" x ON x."roundId" = ${roundId}::uuid AND x."externalId" = c.guardian
    LEFT JOIN "Voter" y ON y."nationalNumber" = c."guardianNumber"
    WHERE c."guardianNumber" IS NOT NULL`;
}

/** Numbers those who come to share an e-mail address, after those who have it already. */
async function placeInHouseholds(tx: Transaction, roundId: string): Promise<void> {
  await tx.$executeRaw`
    UPDATE given SET "householdPlace" = placed.place
    FROM (
      SELECT g."row", row_number() OVER (PARTITION BY g.email ORDER BY g."row") + coalesce((
        SELECT max("householdPlace") FROM "Voter" WHERE "roundId" = ${roundId}::uuid AND email = g.email
      ), -1) AS place
      FROM given g LEFT JOIN matched m USING ("row") LEFT JOIN "Voter" v ON v.id = m."voterId"
      WHERE g.email IS NOT NULL AND g.email IS DISTINCT FROM v.email
    ) placed
    WHERE placed."row" = given."row" AND placed.place > 0`;
}

/** Works out what the matched entries would change. */
export async function planChanges(
  tx: Transaction,
  round: Round,
): Promise<{ updated: number; unchanged: number }> {
  await findGuardians(tx, round.id);
  if (identificationOf(round).household) await placeInHouseholds(tx, round.id);
  await tx.$executeRaw`
    UPDATE matched m SET changes = true FROM given g, "Voter" v
    WHERE g."row" = m."row" AND v.id = m."voterId"
      AND (v.source <> 'roll' OR (${list((column) => `v.${column}`)}) IS DISTINCT FROM (${CORRECTED}))`;
  await tx.$executeRaw`
    UPDATE matched m SET changes = true FROM guardians n
    WHERE n."row" = m."row" AND NOT EXISTS (
      SELECT FROM "Guardianship" s WHERE (s."childId", s."guardianId") = (n."childId", n."guardianId")
    )`;
  const [counts] = await tx.$queryRaw<{ updated: number; unchanged: number }[]>`
    SELECT count(changes)::int AS updated, (count(*) - count(changes))::int AS unchanged FROM matched`;
  return counts;
}

/** Comes after `insertVoters`, as a guardian may be new. */
export async function updateVoters(tx: Transaction): Promise<void> {
  await tx.$executeRaw`
    UPDATE "Voter" v SET source = 'roll', (${list(String)}) = (${CORRECTED}),
      "householdPlace" = CASE WHEN g.email = v.email OR g.email IS NULL
        THEN v."householdPlace" ELSE coalesce(g."householdPlace", 0) END
    FROM matched m JOIN given g USING ("row")
    WHERE m.changes AND v.id = m."voterId"`;
  await tx.$executeRaw`
    INSERT INTO "Guardianship" ("childId", "guardianId") SELECT "childId", "guardianId" FROM guardians
    ON CONFLICT ("childId") DO UPDATE SET "guardianId" = EXCLUDED."guardianId"`;
}

/** Adds the new voters among the rows after `from`, up to `to`. */
export async function insertVoters(
  tx: Transaction,
  roundId: string,
  from: number,
  to: number,
): Promise<void> {
  await tx.$executeRaw`
    INSERT INTO "Voter" (id, "roundId", source, "householdPlace", ${list(String)})
    SELECT "newId", ${roundId}::uuid, 'roll', coalesce("householdPlace", 0), ${list(String)}
    FROM given g
    WHERE "row" > ${from} AND "row" <= ${to} AND NOT EXISTS (
      SELECT FROM matched m WHERE m."row" = g."row" AND m."row" > ${from} AND m."row" <= ${to}
    )`;
}
