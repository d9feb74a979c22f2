import { searchWords } from '@/lib/core/basics/search';
import { searchPattern } from '@/lib/core/basics/search-pattern';
import { cleanText } from '@/lib/core/basics/text';
import { db } from '@/lib/platform/db/client';
import { Prisma } from '@/lib/platform/db/generated/client';
import type { ConfirmedContact, District, Strike, Voter } from '@/lib/platform/db/models';
import { isRecordId } from '@/lib/platform/input/fields';
import { numberHasher } from './identifying-number';
import { hashVotingCode } from './voting-code';

export const VOTERS_PER_PAGE = 25;
/** A search stops at this many, so that it stays quick on a roll of millions. */
export const MAX_MATCHES = 500;

export type VoterDetails = Voter & {
  readonly district: District | null;
  readonly strike: Strike | null;
  readonly contacts: readonly ConfirmedContact[];
  readonly codes: readonly { readonly revoked: boolean }[];
};

const DETAILS = {
  district: true,
  strike: true,
  contacts: true,
  codes: { select: { revoked: true } },
} as const;
const BY_NAME: Prisma.VoterOrderByWithRelationInput[] = [{ searchName: 'asc' }, { id: 'asc' }];

export async function findVoter(roundId: string, id: string): Promise<VoterDetails | null> {
  if (!isRecordId(id)) return null;
  return db().voter.findFirst({ where: { id, roundId }, include: DETAILS });
}

/** For each text, the one voter whose number, e-mail address or working code it is. */
export async function votersKnownAs(
  roundId: string,
  texts: readonly string[],
  tx: Prisma.TransactionClient = db(),
): Promise<Map<string, Voter>> {
  const hashNumber = numberHasher(roundId);
  const given = texts.map((text) => ({
    text,
    hash: hashVotingCode(text).toString('hex'),
    number: hashNumber(text).toString('hex'),
  }));
  const numbered = (spelling: Prisma.Sql): Prisma.Sql =>
    Prisma.sql`(SELECT id FROM "Voter" WHERE "roundId" = ${roundId}::uuid AND "externalId" = ${spelling})`;
  const found = await tx.$queryRaw<(Voter & { text: string })[]>`
    SELECT g.text, v.*
    FROM json_to_recordset(${JSON.stringify(given)}::json) AS g (text text, hash text, number text)
    CROSS JOIN LATERAL (
      SELECT * FROM "Voter" WHERE id = coalesce(
        ${numbered(Prisma.sql`g.text`)},
        ${numbered(Prisma.sql`upper(g.text)`)},
        ${numbered(Prisma.sql`lower(g.text)`)},
        (SELECT id FROM "Voter" WHERE "nationalNumber" = decode(g.number, 'hex')),
        (SELECT id FROM "Voter" WHERE "documentNumber" = decode(g.number, 'hex')),
        (SELECT min(id::text)::uuid FROM "Voter"
         WHERE "roundId" = ${roundId}::uuid AND email = lower(g.text) HAVING count(*) = 1),
        (SELECT "voterId" FROM "VotingCode" WHERE hash = decode(g.hash, 'hex') AND NOT revoked)
      ) LIMIT 1
    ) v
    WHERE v."roundId" = ${roundId}::uuid`;
  return new Map(found.map(({ text, ...voter }) => [text, voter]));
}

/** The ids of voters who have every word in their name, number or addresses. */
async function matching(roundId: string, query: string): Promise<string[]> {
  const text = Prisma.sql`concat_ws(' ', name, "externalId", email, phone, address)`;
  const tests = searchWords(query).map((word) => Prisma.sql`AND ${text} ~ ${searchPattern(word)}`);
  const rows = await db().$queryRaw<{ id: string }[]>`
    SELECT id FROM "Voter"
    WHERE "roundId" = ${roundId}::uuid AND source <> 'code' ${Prisma.join([Prisma.empty, ...tests], ' ')}
    LIMIT ${MAX_MATCHES}`;
  return rows.map(({ id }) => id);
}

/** A page of the voters who have a name, number or address. */
export async function searchVoters(
  roundId: string,
  typed: string,
  page: number,
): Promise<{ voters: VoterDetails[]; total: number }> {
  const query = cleanText(typed);
  const ids = query ? await matching(roundId, query) : undefined;
  const where = ids ? { id: { in: ids } } : { roundId, source: { not: 'code' as const } };
  const [voters, total] = await Promise.all([
    db().voter.findMany({
      where,
      include: DETAILS,
      orderBy: BY_NAME,
      skip: (page - 1) * VOTERS_PER_PAGE,
      take: VOTERS_PER_PAGE,
    }),
    ids?.length ?? db().voter.count({ where }),
  ]);
  return { voters, total };
}
