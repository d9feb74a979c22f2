import type { Actor } from '@/lib/auth/actor';
import { loadBallotBox } from '@/lib/ballots/ballot-box';
import { readSealed } from '@/lib/ballots/read-sealed';
import { sealedElection } from '@/lib/ballots/sealed-election';
import { writePabulib } from '@/lib/formats/pabulib/write';
import { logAction } from '@/lib/log/log-action';
import { ok, refuse, type Result } from '@/lib/result';
import { manageRound } from '@/lib/rounds/manage-round';
import { pabulibLimits, pabulibMeta } from './pabulib-meta';

/** The way out when the frozen rule cannot finish: a budget's ballots, to be counted elsewhere. */
export function exportSealed(
  actor: Actor,
  roundId: string,
  budgetId?: string,
): Promise<Result<string>> {
  return manageRound(actor, roundId, async (tx, round) => {
    const box = round.phase === 'counting' && (await loadBallotBox(round, tx));
    if (!box) return refuse('wrong-phase');
    const { budgets, settings } = box;
    const budget = budgets.find(({ id }) => id === budgetId || (!budgetId && budgets.length === 1));
    if (!budget)
      return budgetId ? refuse('unknown-budget', { budget: budgetId }) : refuse('budget-needed');

    await logAction(tx, actor, 'ballots.exported', roundId, { budget: budget.id });
    const { election, voterIds } = sealedElection(
      await readSealed(budget, settings.separateTrackers),
    );
    const meta = pabulibMeta(settings, budget, round.closedAt!.toISOString());
    return ok(writePabulib({ election, voterIds, meta, limits: pabulibLimits(budget) }));
  });
}
