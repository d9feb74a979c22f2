import { ok, refuse, type Result } from '@/lib/core/basics/result';
import type { Actor } from '@/lib/platform/access/actor';
import { logAction } from '@/lib/platform/log/log-action';
import { manageCodes } from './manage-voters';

/** Stops a voter's code and any session made with it. A ballot already cast stays. */
export function revokeCode(
  actor: Actor,
  { roundId, voterId }: { roundId: string; voterId: string },
): Promise<Result> {
  return manageCodes(actor, roundId, async (tx) => {
    const { count } = await tx.votingCode.updateMany({
      where: { voterId, voter: { roundId }, revoked: false },
      data: { revoked: true },
    });
    if (count > 0) await logAction(tx, actor, 'codes.revoked', roundId, { count });
    return ok();
  });
}

/** For letters that were lost. The codes are deleted, so their holders are due new ones. */
export function revokeBatch(
  actor: Actor,
  { roundId, batchId }: { roundId: string; batchId: string },
): Promise<Result> {
  return manageCodes(actor, roundId, async (tx) => {
    const where = { id: batchId, roundId };
    const found = await tx.codeBatch.updateMany({ where, data: { revoked: true } });
    if (found.count === 0) return refuse('not-found');
    // A code that was replaced must not keep its holder from the next batch either.
    const [{ count }] = await tx.$queryRaw<{ count: number }[]>`
      WITH gone AS (
        DELETE FROM "VotingCode" WHERE "voterId" IN (
          SELECT "voterId" FROM "VotingCode" WHERE "batchId" = ${batchId}::uuid AND NOT revoked
        ) RETURNING revoked
      )
      SELECT count(*)::int FROM gone WHERE NOT revoked`;
    if (count > 0) await logAction(tx, actor, 'codes.revoked', roundId, { count });
    return ok();
  });
}
