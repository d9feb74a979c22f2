import type { Actor } from '@/lib/auth/actor';
import { sealBallots } from '@/lib/ballots/seal-ballots';
import { logAction } from '@/lib/log/log-action';
import { ok, refuse, type Result } from '@/lib/result';
import { queueCount } from '@/lib/results/queue-count';
import { manageRound } from './manage-round';
import { hasReached, isFrozen } from './phases';

/** Ends voting, seals the ballots and queues the count. Closing again changes nothing. */
export function closeVoting(actor: Actor, roundId: string): Promise<Result> {
  return manageRound(actor, roundId, async (tx, round) => {
    if (!isFrozen(round)) return refuse('wrong-phase');
    if (hasReached(round, 'counting')) return ok();

    // Waits for the casts under way; those that come later find the round closed.
    await tx.$executeRaw`SELECT pg_advisory_xact_lock(ballot_box_lock(${roundId}::uuid))`;
    await tx.round.update({
      where: { id: roundId },
      data: { phase: 'counting', closedAt: new Date() },
    });
    const sealed = await sealBallots(tx, roundId);
    await queueCount(tx, roundId);
    await logAction(tx, actor, 'round.voting-closed', roundId, { ...sealed });
    return ok();
  });
}
