import { ok, refuse, type Result } from '@/lib/core/basics/result';
import { asksQuestions } from '@/lib/core/election/round-kind';
import type { Actor } from '@/lib/platform/access/actor';
import { logAction } from '@/lib/platform/log/log-action';
import { manageRound } from './manage-round';
import { isFrozen, takesProposals } from './phases';

/** Makes the round public and takes proposals, or takes them again during the review. */
export function openProposals(actor: Actor, roundId: string): Promise<Result> {
  return manageRound(actor, roundId, async (tx, round) => {
    if (isFrozen(round)) return refuse('round-frozen');
    if (asksQuestions(round)) return refuse('not-for-this-round');
    if (round.phase === 'proposals') return ok();
    const now = new Date();
    const stillAhead = round.proposalsCloseAt && round.proposalsCloseAt > now;
    await tx.round.update({
      where: { id: roundId },
      data: {
        phase: 'proposals',
        proposalsOpenAt: round.phase === 'draft' ? now : undefined,
        proposalsCloseAt: stillAhead ? undefined : null,
      },
    });
    await logAction(tx, actor, 'round.proposals-opened', roundId);
    return ok();
  });
}

export function closeProposals(actor: Actor, roundId: string): Promise<Result> {
  return manageRound(actor, roundId, async (tx, round) => {
    if (round.phase !== 'proposals') return refuse('wrong-phase');
    const closedEarly = takesProposals(round);
    await tx.round.update({
      where: { id: roundId },
      data: { phase: 'review', proposalsCloseAt: closedEarly ? new Date() : undefined },
    });
    await logAction(tx, actor, 'round.proposals-closed', roundId);
    return ok();
  });
}
