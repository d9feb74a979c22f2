import { ok, type Result } from '@/lib/core/basics/result';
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
