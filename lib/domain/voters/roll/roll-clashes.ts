import { identificationOf } from '@/lib/core/election/identification';
import { Prisma } from '@/lib/platform/db/generated/client';
import type { Round } from '@/lib/platform/db/models';
import type { Transaction } from '@/lib/platform/db/transaction';
import type { VoterField } from '../voter-fields';

export interface Clash {
  readonly row: number;
  readonly field: VoterField | 'districtId';
  readonly code: string;
  /** For a repeat, the earlier row. */
  readonly value: string;
  /** How many clashes there are in all. */
  readonly total: number;
}

/** Each column that no two voters share, with the codes for a repeat and for another's value. */
const OWN = {
  externalId: ['repeated-id', 'number-taken'],
  nationalNumber: ['repeated-id', 'number-taken'],
  documentNumber: ['repeated-id', 'number-taken'],
  email: ['repeated-email', 'email-taken'],
  phone: ['repeated-phone', 'email-taken'],
} as const;

function clashesIn(field: keyof typeof OWN, roundId: string): Prisma.Sql {
  const column = Prisma.raw(`"${field}"`);
  const [repeated, taken] = OWN[field];
  const shown = taken === 'email-taken' ? Prisma.sql`g.${column}` : Prisma.sql`''`;
  return Prisma.sql`
    SELECT "row", ${field}::text AS field, ${repeated}::text AS code, first::text AS value FROM (
      SELECT "row", min("row") OVER (PARTITION BY ${column}) AS first FROM given WHERE ${column} IS NOT NULL
    ) repeats WHERE "row" > first
    UNION ALL
    SELECT g."row", ${field}, ${taken}, ${shown}
    FROM given g LEFT JOIN matched m USING ("row")
    JOIN "Voter" v ON v."roundId" = ${roundId}::uuid AND v.${column} = g.${column}
    WHERE v.id IS DISTINCT FROM m."voterId" AND NOT EXISTS (SELECT FROM near n WHERE n."row" = g."row")`;
}

/** The first staged entries that contradict an earlier one or a voter. */
export function findClashes(tx: Transaction, round: Round, most: number): Promise<Clash[]> {
  const { household } = identificationOf(round);
  const own = (Object.keys(OWN) as (keyof typeof OWN)[]).filter(
    (field) => !household || OWN[field][1] === 'number-taken',
  );
  // People who share an address can be told apart by a later file only by a number or a name.
  const nameless = (['email', 'phone'] as const).map(
    (field) => Prisma.sql`
      SELECT "row", 'name', 'household-name', '' FROM (
        SELECT *, count(*) OVER (PARTITION BY ${Prisma.raw(field)}) AS sharing,
          count(*) OVER (PARTITION BY ${Prisma.raw(field)}, "nameKey", "birthDate") AS alike
        FROM given WHERE ${Prisma.raw(field)} IS NOT NULL
      ) g WHERE sharing > 1 AND ("nameKey" IS NULL OR alike > 1)
        AND num_nonnulls("externalId", "nationalNumber", "documentNumber") = 0`,
  );
  const parts = [...own.map((field) => clashesIn(field, round.id)), ...(household ? nameless : [])];
  return tx.$queryRaw<Clash[]>`
    WITH clashes AS (
      ${Prisma.join(parts, ' UNION ALL ')}
      UNION ALL
      SELECT "row", 'externalId', 'repeated-id', first::text FROM (
        SELECT "row", min("row") OVER (PARTITION BY "voterId") AS first FROM matched
      ) repeats WHERE "row" > first
      UNION ALL
      SELECT "row", 'guardian', 'unknown-guardian', '' FROM guardians WHERE "guardianId" IS NULL
      UNION ALL
      SELECT "row", 'districtId', 'district-frozen', ''
      FROM matched m JOIN given g USING ("row") JOIN "Voter" v ON v.id = m."voterId"
      WHERE m.changes AND g."districtId" <> v."districtId" AND ${round.phase === 'voting'}::boolean
    )
    SELECT *, (count(*) OVER ())::int AS total
    FROM (SELECT DISTINCT ON ("row") * FROM clashes ORDER BY "row", code DESC) one_each
    ORDER BY "row" LIMIT ${most}`;
}
