import { ok, refuse, type Result } from '@/lib/core/basics/result';
import { withReceived } from '@/lib/core/election/leftovers';
import { loadElectionDefinition } from '@/lib/domain/ballots/election-definition';
import { readSealed } from '@/lib/domain/ballots/read-sealed';
import { manageRound } from '@/lib/domain/rounds/manage-round';
import type { Actor } from '@/lib/platform/access/actor';
import { logAction } from '@/lib/platform/log/log-action';
import { countInWorker } from './count-in-worker';
import { finishCount } from './finish-count';
import { leftoversOf } from './leftovers';
import { queueCount } from './queue-count';

/**
 * Lets a round go on without the budgets that their frozen rule refuses to count. `verify` repeats
 * each refusal, so nobody can set aside a result that they dislike.
 */
export function setAsideUncountable(actor: Actor, roundId: string): Promise<Result> {
  return manageRound(actor, roundId, async (tx, round) => {
    if (round.phase !== 'counting') return refuse('wrong-phase');
    const definition = (await loadElectionDefinition(round, tx))!;
    const runs = await tx.countRun.findMany({ where: { budget: { roundId }, status: 'failed' } });
    const failed = definition.budgets.filter(
      ({ rowId }) =>
        runs.some(({ budgetId }) => budgetId === rowId) && !round.setAsideBudgets.includes(rowId),
    );
    const setAsideBudgets = [...round.setAsideBudgets, ...failed.map(({ rowId }) => rowId)];
    if (failed.length === 0) return refuse('wrong-phase');
    if (setAsideBudgets.length === definition.budgets.length) return refuse('nothing-counted');

    const { transfers } = await leftoversOf(definition, tx);
    const { separateTrackers } = definition.settings;
    for (const budget of failed) {
      // It may have failed for want of memory, or under an earlier version.
      const ballots = () => readSealed(withReceived(budget, transfers), separateTrackers, { tx });
      const answer = (await countInWorker(ballots, async () => true))!;
      if ('result' in answer || !answer.digests)
        return refuse('countable', { budget: budget.name });
      const details = { ...answer.digests, reason: answer.refusal };
      await logAction(tx, actor, 'budget.set-aside', roundId, details);
    }
    const updated = await tx.round.update({ where: { id: roundId }, data: { setAsideBudgets } });
    if (!(await finishCount(tx, updated))) await queueCount(tx, roundId);
    return ok();
  });
}
