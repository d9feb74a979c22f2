import { ok, refuse, refuseField, type Result } from '@/lib/core/basics/result';
import { loadElectionDefinition } from '@/lib/domain/ballots/election-definition';
import { shutBallotBox } from '@/lib/domain/ballots/lock-ballot-box';
import { sealBallots } from '@/lib/domain/ballots/seal-ballots';
import { waitingPaperBatches } from '@/lib/domain/paper/waiting-batches';
import { hashSealed } from '@/lib/domain/results/hash-sealed';
import { queueCount } from '@/lib/domain/results/queue-count';
import { closedEarly } from '@/lib/domain/rounds/early-close';
import { manageRound } from '@/lib/domain/rounds/manage-round';
import { hasReached, isFrozen } from '@/lib/domain/rounds/phases';
import type { Actor } from '@/lib/platform/access/actor';
import { requireKnownSecret } from '@/lib/platform/db/check-secret';
import type { Transaction } from '@/lib/platform/db/transaction';
import { enqueue, enqueueUnlessCommitted } from '@/lib/platform/jobs/queue';
import { logAction } from '@/lib/platform/log/log-action';
import { mailAdministrators } from '@/lib/platform/mail/mail-administrators';

/**
 * Ends voting, seals the ballots and queues the count. Before the announced deadline it takes a
 * reason, which is public. Closing again changes nothing.
 */
export function closeVoting(actor: Actor, roundId: string, reason = ''): Promise<Result> {
  return manageRound(actor, roundId, async (tx, round) => {
    if (!isFrozen(round)) return refuse('wrong-phase');
    return hasReached(round, 'counting') ? ok() : sealAndQueueCount(tx, actor, roundId, { reason });
  });
}

/** The caller holds the lock of a round in which voting is open. */
export async function sealAndQueueCount(
  tx: Transaction,
  actor: Actor,
  roundId: string,
  { reason = '', now = new Date() }: { reason?: string; now?: Date },
): Promise<Result> {
  const secretKnown = await requireKnownSecret(tx);
  if (!secretKnown.ok) return secretKnown;
  await shutBallotBox(tx, roundId);
  const round = await tx.round.update({
    where: { id: roundId },
    data: { phase: 'counting', closedAt: new Date(Math.max(Date.now(), +now)) },
  });
  const isEarly = closedEarly(round);
  if (isEarly && !reason.trim()) return refuseField('reason', 'early-close');
  // Their key goes with the round's secret.
  const batches = await waitingPaperBatches(roundId, tx);
  if (batches > 0) await mailAdministrators(tx, round, 'paperDiscarded', { batches });
  await enqueueUnlessCommitted(tx, 'erase-failed-seal', {});
  const sealed = await sealBallots(tx, roundId);
  await queueCount(tx, roundId);
  await enqueue(tx, 'erase-links', {});
  await logAction(tx, actor, 'round.voting-closed', roundId, {
    ...sealed,
    budgets: await hashSealed(tx, (await loadElectionDefinition(round, tx))!),
    reason: isEarly ? reason.trim() : undefined,
    discardedPaperBatches: batches || undefined,
  });
  return ok();
}
