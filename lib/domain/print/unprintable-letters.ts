import { db } from '@/lib/platform/db/client';

// Latin, Greek, Cyrillic, their accents and punctuation. The font has a few scripts more, but some
// only in part, and the letters are not laid out from right to left.
const OTHER_SCRIPT = String.raw`[^\u0001-\u02e9\u0300-\u034f\u0370-\u0525\u1e00-\u2064\u20ac\u2116]`;

/** How many letters of a batch have a name or an address that the PDF may not print. */
export async function countUnprintableLetters(batchId: string): Promise<number> {
  const [{ count }] = await db().$queryRaw<{ count: number }[]>`
    SELECT count(*)::int FROM "VotingCode" c JOIN "Voter" v ON v.id = c."voterId"
    WHERE c."batchId" = ${batchId}::uuid AND NOT c.revoked
      AND concat(v.name, v.address) ~ ${OTHER_SCRIPT}`;
  return count;
}
