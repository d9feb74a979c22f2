import { ok, refuse, type Result } from '@/lib/core/basics/result';
import { pabulibLimits, pabulibMeta } from '@/lib/core/bundle/pabulib-meta';
import { withReceived } from '@/lib/core/election/leftovers';
import { writePabulib } from '@/lib/core/formats/pabulib/write';
import { loadElectionDefinition } from '@/lib/domain/ballots/election-definition';
import { readSealed } from '@/lib/domain/ballots/read-sealed';
import { sealedElection } from '@/lib/domain/ballots/sealed-election';
import { manageRound } from '@/lib/domain/rounds/manage-round';
import type { Actor } from '@/lib/platform/access/actor';
import { logAction } from '@/lib/platform/log/log-action';
import { leftoversOf } from './leftovers';

/** The way out when the frozen rule cannot finish: a budget's ballots, to be counted elsewhere. */
export function exportSealed(
  actor: Actor,
  roundId: string,
  budgetId?: string,
): Promise<Result<string>> {
  return manageRound(actor, roundId, async (tx, round) => {
    const definition = round.phase === 'counting' && (await loadElectionDefinition(round, tx));
    if (!definition) return refuse('wrong-phase');
    const { budgets, settings } = definition;
    const budget = budgets.find(({ id }) => id === budgetId || (!budgetId && budgets.length === 1));
    if (!budget)
      return budgetId ? refuse('unknown-budget', { budget: budgetId }) : refuse('budget-needed');

    await logAction(tx, actor, 'ballots.exported', roundId, { budget: budget.id });
    const { transfers } = await leftoversOf(definition, tx);
    const { election, voterIds } = sealedElection(
      await readSealed(withReceived(budget, transfers), settings.separateTrackers),
    );
    const meta = pabulibMeta(settings, budget, round.closedAt!.toISOString(), election);
    return ok(writePabulib({ election, voterIds, meta, limits: pabulibLimits(budget) }));
  });
}
