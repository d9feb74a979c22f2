import { ok, refuse, type Result } from '@/lib/core/basics/result';
import { manageRound } from '@/lib/domain/rounds/manage-round';
import type { Actor } from '@/lib/platform/access/actor';
import { logAction } from '@/lib/platform/log/log-action';

/** Deletes a round that was never public, with all that it holds. Its log stays. */
export function deleteDraft(actor: Actor, roundId: string): Promise<Result> {
  return manageRound(
    actor,
    roundId,
    async (tx, round) => {
      if (round.phase !== 'draft') return refuse('only-drafts');
      // These two would hold on to their budgets and districts.
      await tx.project.deleteMany({ where: { roundId } });
      await tx.voter.deleteMany({ where: { roundId } });
      await tx.budget.deleteMany({ where: { roundId } });
      await tx.round.delete({ where: { id: roundId } });
      await logAction(tx, actor, 'round.deleted', roundId, { slug: round.slug });
      return ok();
    },
    { lockingRoll: true },
  );
}
