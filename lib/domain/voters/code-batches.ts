import { db } from '@/lib/platform/db/client';
import type { CodeBatch } from '@/lib/platform/db/models';
import { isRecordId } from '@/lib/platform/input/fields';
import { hashVotingCode, votingCodeAt } from './voting-code';

export const BATCHES_PER_PAGE = 10;

export interface CodeHolder {
  readonly code: string;
  readonly externalId: string | null;
  readonly name: string | null;
  readonly address: string | null;
  readonly district: string | null;
}

export async function listCodeBatches(
  roundId: string,
  page: number,
): Promise<{ batches: CodeBatch[]; total: number }> {
  const where = { roundId };
  const [batches, total] = await Promise.all([
    db().codeBatch.findMany({
      where,
      orderBy: { createdAt: 'desc' },
      skip: (page - 1) * BATCHES_PER_PAGE,
      take: BATCHES_PER_PAGE,
    }),
    db().codeBatch.count({ where }),
  ]);
  return { batches, total };
}

export async function findCodeBatch(roundId: string, id: string): Promise<CodeBatch | null> {
  if (!isRecordId(id)) return null;
  return db().codeBatch.findFirst({ where: { id, roundId } });
}

/** The codes that still work among `count` places of a batch. A wrong seed gives none. */
export async function codeHolders(
  batch: CodeBatch,
  seed: string,
  from: number,
  count: number,
): Promise<CodeHolder[]> {
  if (from >= batch.count) return [];
  const rows = await db().$queryRaw<(CodeHolder & { hash: Uint8Array; position: number })[]>`
    SELECT c.hash, c.position, v."externalId", v.name, v.address, d.name AS district
    FROM "VotingCode" c
    JOIN "Voter" v ON v.id = c."voterId"
    LEFT JOIN "District" d ON d.id = v."districtId"
    WHERE c."batchId" = ${batch.id}::uuid AND NOT c.revoked
      AND c.position >= ${from} AND c.position < ${from + count}
    ORDER BY c.position`;
  return rows.flatMap(({ hash, position, ...holder }) => {
    const code = votingCodeAt(seed, position);
    return hashVotingCode(code).equals(hash) ? [{ ...holder, code }] : [];
  });
}
