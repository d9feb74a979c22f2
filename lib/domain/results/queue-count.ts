import { ok, refuse, type Result } from '@/lib/core/basics/result';
import { manageRound } from '@/lib/domain/rounds/manage-round';
import type { Actor } from '@/lib/platform/access/actor';
import type { Transaction } from '@/lib/platform/db/transaction';
import { enqueue } from '@/lib/platform/jobs/queue';
import { logAction } from '@/lib/platform/log/log-action';

export async function queueCount(tx: Transaction, roundId: string): Promise<void> {
  await tx.$executeRaw`
    INSERT INTO "CountRun" AS run ("budgetId") SELECT b.id FROM "Budget" b JOIN "Round" r ON r.id = b."roundId"
    WHERE r.id = ${roundId}::uuid AND b.id <> ALL (r."setAsideBudgets")
    ON CONFLICT ("budgetId") DO UPDATE SET status = 'queued', progress = 0, failure = NULL
      WHERE run.status IN ('cancelled', 'failed')`;
  await enqueue(tx, 'count-round', { roundId }, { key: `count-round:${roundId}` });
}

/** Takes up a count that was cancelled or failed. Budgets that have a result keep it. */
export function restartCount(actor: Actor, roundId: string): Promise<Result> {
  return manageRound(actor, roundId, async (tx, round) => {
    if (round.phase !== 'counting') return refuse('wrong-phase');
    await queueCount(tx, roundId);
    await logAction(tx, actor, 'count.restarted', roundId);
    return ok();
  });
}

/** Stops the count. The ballots stay sealed, and it can be started again. */
export function cancelCount(actor: Actor, roundId: string): Promise<Result> {
  return manageRound(actor, roundId, async (tx, round) => {
    if (round.phase !== 'counting') return refuse('wrong-phase');
    await tx.countRun.updateMany({
      where: { budget: { roundId }, status: { in: ['queued', 'running'] } },
      data: { status: 'cancelled' },
    });
    await logAction(tx, actor, 'count.cancelled', roundId);
    return ok();
  });
}
