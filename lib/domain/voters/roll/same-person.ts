// The one rule for "the same person", which a file, the command line and the form all go through.
// An entry is a known voter, is new, or is a near match, which only staff can settle.
import { identificationOf } from '@/lib/core/election/identification';
import { Prisma } from '@/lib/platform/db/generated/client';
import type { Round, Voter } from '@/lib/platform/db/models';
import type { Transaction } from '@/lib/platform/db/transaction';

const CANDIDATES = 3;
/** The share of trigrams from which two addresses may be one, spelt differently. */
export const ALIKE_ADDRESSES = 0.4;

/** What staff have said of near matches. */
export interface Decisions {
  /** For a row, the id of the voter whom it is, or `different`. */
  readonly rows?: Readonly<Record<string, string>>;
  /** For all others. `same` settles only those that are near exactly one voter. */
  readonly rest?: 'same' | 'different';
}

export interface NearMatch {
  readonly row: number;
  readonly person: string;
  /** `no-details` has no candidates: the entry has too little to compare. */
  readonly reason: 'number' | 'name' | 'contact' | 'no-details';
  readonly candidates: readonly { readonly id: string; readonly person: string }[];
  /** An earlier row of the same file, with a number like this one's. */
  readonly otherRow: number | null;
}

// In these, `g` is an entry and `v` a voter. Documents are renewed, so theirs prove no difference.
const NUMBERS_DIFFER = Prisma.sql`coalesce(g."nationalNumber" <> v."nationalNumber", g."externalId" <> v."externalId", false)`;
const BIRTHS_DIFFER = Prisma.sql`coalesce(g."birthDate" <> v."birthDate", false)`;
const UNMATCHED = Prisma.sql`NOT EXISTS (SELECT FROM matched m WHERE m."row" = g."row")`;

const described = (who: 'g' | 'v'): Prisma.Sql =>
  Prisma.raw(
    `concat_ws(', ', ${['name', '"externalId"', '"birthDate"', 'email', 'phone', 'address'].map((column) => `${who}.${column}`).join()})`,
  );

async function matchByNumber(tx: Transaction, roundId: string): Promise<void> {
  await tx.$executeRaw`
    INSERT INTO matched
    SELECT g."row", coalesce(n.id, x.id, d.id) FROM given g
    LEFT JOIN "Voter" n ON n."nationalNumber" = g."nationalNumber"
    LEFT JOIN "Voter" x ON x."roundId" = ${roundId}::uuid AND x."externalId" = g."externalId"
    LEFT JOIN "Voter" d ON d."documentNumber" = g."documentNumber"
    WHERE coalesce(n.id, x.id, d.id) IS NOT NULL ON CONFLICT DO NOTHING`;
  await tx.$executeRaw`ANALYZE matched`;
  await tx.$executeRaw`
    INSERT INTO near ("row", "voterId", reason, "onlyCase")
    SELECT g."row", v.id, 'number', lower(g."externalId") = lower(v."externalId")
    FROM given g JOIN "Voter" v ON number_key(v."externalId") = number_key(g."externalId")
    WHERE v."roundId" = ${roundId}::uuid AND ${UNMATCHED}
      AND (g."nationalNumber" <> v."nationalNumber") IS NOT TRUE`;
  await tx.$executeRaw`
    INSERT INTO matched SELECT "row", "voterId" FROM near WHERE "onlyCase" ON CONFLICT DO NOTHING`;
}

/** So somebody who voted by e-mail before the roll came still has one ballot. */
async function matchByContact(tx: Transaction, round: Round): Promise<void> {
  for (const contact of ['email', 'phone'].map((name) => Prisma.raw(name))) {
    await tx.$executeRaw`
      INSERT INTO matched
      SELECT "row", "voterId" FROM (
        SELECT g."row", v.id AS "voterId", g."nameKey" = v."nameKey" AS "sameName",
          ${NUMBERS_DIFFER} AS "numbersDiffer", ${BIRTHS_DIFFER} AS "birthsDiffer",
          count(*) OVER (PARTITION BY g.${contact}) AS pairs
        FROM given g JOIN "Voter" v ON v."roundId" = ${round.id}::uuid AND v.${contact} = g.${contact}
        WHERE ${UNMATCHED}
      ) pair
      WHERE NOT "numbersDiffer" AND (
        ${!identificationOf(round).household}::boolean
        OR (NOT "birthsDiffer" AND coalesce("sameName", pairs = 1))
      )
      ON CONFLICT DO NOTHING`;
  }
}

/**
 * Before the vote, another voter number or a row of their own shows a namesake to be somebody
 * else. During it, when a mistake cannot be taken back, a namesake needs another address too.
 */
async function findNamesakes(tx: Transaction, round: Round): Promise<void> {
  const isVoting = round.phase === 'voting';
  const mayBeSame = Prisma.sql`
    v."roundId" = ${round.id}::uuid AND NOT ${BIRTHS_DIFFER}
    AND ${isVoting ? Prisma.sql`true` : Prisma.sql`NOT EXISTS (SELECT FROM matched m WHERE m."voterId" = v.id)`}`;
  const sameName = Prisma.sql`v."nameKey" = g."nameKey" AND (NOT ${NUMBERS_DIFFER} OR (
    ${isVoting}::boolean AND (g."nationalNumber" <> v."nationalNumber") IS NOT TRUE
    AND (similarity(g.address, v.address) < ${ALIKE_ADDRESSES}::real) IS NOT TRUE
  ))`;
  const likenesses = [
    ['name', sameName],
    ['contact', Prisma.sql`v.email = g.email AND NOT ${NUMBERS_DIFFER}`],
    ['contact', Prisma.sql`v.phone = g.phone AND NOT ${NUMBERS_DIFFER}`],
  ] as const;
  for (const [reason, isAlike] of likenesses) {
    await tx.$executeRaw`
      INSERT INTO near ("row", "voterId", reason)
      SELECT g."row", v.id, ${reason}::text
      FROM given g JOIN "Voter" v ON ${isAlike} AND ${mayBeSame} WHERE ${UNMATCHED}`;
  }
  if (!isVoting) return;
  const onRoll = Prisma.sql`SELECT FROM "Voter" WHERE "roundId" = ${round.id}::uuid AND source = 'roll'`;
  await tx.$executeRaw`
    INSERT INTO near ("row", reason)
    SELECT g."row", 'no-details' FROM given g
    WHERE num_nonnulls(g."externalId", g."nationalNumber", g."documentNumber") = 0 AND ${UNMATCHED}
      AND NOT EXISTS (SELECT FROM near n WHERE n."row" = g."row")
      AND CASE WHEN g."nameKey" IS NULL THEN EXISTS (${onRoll}) ELSE EXISTS (${onRoll} AND "nameKey" IS NULL) END`;
}

async function findLookAlikeRows(tx: Transaction): Promise<void> {
  await tx.$executeRaw`
    INSERT INTO near ("row", "otherRow", reason)
    SELECT "row", first, 'number' FROM (
      SELECT "row", "externalId", min("row") OVER alike AS first, first_value("externalId") OVER alike AS spelt
      FROM given g WHERE "externalId" IS NOT NULL AND "nationalNumber" IS NULL AND ${UNMATCHED}
      WINDOW alike AS (PARTITION BY number_key("externalId") COLLATE "C" ORDER BY "row")
    ) numbered WHERE "externalId" <> spelt`;
}

async function applyDecisions(tx: Transaction, { rows = {}, rest }: Decisions): Promise<void> {
  await tx.$executeRaw`
    DELETE FROM near n USING json_each_text(${JSON.stringify(rows)}::json) d
    WHERE n."row" = d.key::int AND d.value = 'different'`;
  if (rest === 'same') {
    await tx.$executeRaw`
      INSERT INTO matched SELECT "row", min("voterId"::text)::uuid FROM near
      GROUP BY "row" HAVING count(DISTINCT "voterId") = 1 ON CONFLICT DO NOTHING`;
  }
  if (rest === 'different') await tx.$executeRaw`DELETE FROM near`;
  else await tx.$executeRaw`DELETE FROM near n USING matched m WHERE m."row" = n."row"`;
}

/** Fills `matched`, and leaves the near matches that nobody has settled in `near`. */
export async function matchVoters(
  tx: Transaction,
  round: Round,
  decisions: Decisions,
): Promise<void> {
  await tx.$executeRaw`
    CREATE TEMP TABLE near ("row" int, "voterId" uuid, "otherRow" int, reason text, "onlyCase" boolean) ON COMMIT DROP`;
  await tx.$executeRaw`ANALYZE given`;
  if (await tx.voter.findFirst({ where: { roundId: round.id }, select: { id: true } })) {
    const same = Object.entries(decisions.rows ?? {}).filter(([, id]) => id !== 'different');
    await tx.$executeRaw`
      INSERT INTO matched SELECT g."row", v.id
      FROM json_each_text(${JSON.stringify(Object.fromEntries(same))}::json) d
      JOIN given g ON g."row" = d.key::int
      JOIN "Voter" v ON v.id = d.value::uuid AND v."roundId" = ${round.id}::uuid`;
    await matchByNumber(tx, round.id);
    await matchByContact(tx, round);
    await findNamesakes(tx, round);
  }
  await findLookAlikeRows(tx);
  await applyDecisions(tx, decisions);
  await tx.$executeRaw`ANALYZE matched, near`;
}

/** The first of the unsettled near matches, and how many there are. */
export async function nearMatches(
  tx: Transaction,
  most: number,
): Promise<{ first: NearMatch[]; total: number }> {
  const found = await tx.$queryRaw<(NearMatch & { total: number })[]>`
    SELECT n."row", n.reason, n."otherRow", n.total, ${described('g')} AS person, (
      SELECT coalesce(json_agg(c), '[]') FROM (
        SELECT v.id, ${described('v')} AS person FROM "Voter" v WHERE v.id = ANY(n.voters)
        ORDER BY (v.address = g.address) IS NOT TRUE, v.id LIMIT ${CANDIDATES}
      ) c
    ) AS candidates
    FROM (
      SELECT "row", max(reason) AS reason, min("otherRow") AS "otherRow", array_agg("voterId") AS voters,
        (count(*) OVER ())::int AS total
      FROM near GROUP BY "row" ORDER BY "row" LIMIT ${most}
    ) n JOIN given g USING ("row") ORDER BY n."row"`;
  return { first: found.map(({ total, ...match }) => match), total: found[0]?.total ?? 0 };
}

interface Declared {
  readonly nameKey: string;
  readonly born: string;
  readonly address: string;
  readonly contact: string;
}

/** The voter who a resident says they are, or `near` if only staff could tell. */
export async function declaredMatch(
  tx: Transaction,
  roundId: string,
  { nameKey, born, address, contact }: Declared,
): Promise<Voter | 'near' | undefined> {
  const [best] = await tx.$queryRaw<{ id: string; isSame: boolean }[]>`
    SELECT id, coalesce(own OR likeness >= ${ALIKE_ADDRESSES}::real, "sameBirth", false) AS "isSame" FROM (
      SELECT id, "birthDate" = ${born}::date AS "sameBirth", similarity(address, ${address}) AS likeness,
        coalesce(${contact} IN (email, phone, "clearedContact"), false) OR EXISTS (
          SELECT FROM "ConfirmedContact" c WHERE c."voterId" = v.id AND c.contact = ${contact}
        ) AS own
      FROM "Voter" v WHERE "nameKey" = ${nameKey} AND "roundId" = ${roundId}::uuid
    ) namesakes
    WHERE coalesce("sameBirth", own OR likeness >= ${ALIKE_ADDRESSES}::real, true)
    ORDER BY "isSame" DESC, own DESC, "sameBirth" NULLS LAST, likeness DESC NULLS LAST LIMIT 1`;
  if (!best) return undefined;
  return best.isSame ? tx.voter.findUniqueOrThrow({ where: { id: best.id } }) : 'near';
}
