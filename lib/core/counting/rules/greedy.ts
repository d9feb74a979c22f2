import { toFraction } from '../exact';
import { FundedSet } from '../funded-set';
import type { PreparedElection } from '../prepared-election';
import { fillByScore, lineByScore } from '../fill';
import type { Outcome, Purchase } from '../outcome';

/** The usual method: by votes, total points or Borda total, adding each project that fits. */
export function greedy(prepared: PreparedElection): Outcome {
  const fundedSet = new FundedSet(prepared);
  if (prepared.options.misfit !== 'stop') return { purchases: fillByScore(prepared, fundedSet) };

  const purchases: Purchase[] = [];
  for (const next of lineByScore(prepared, fundedSet)) {
    if (!fundedSet.fits(next.project)) {
      if (nearlyFits(prepared, fundedSet, next.project)) purchases.push({ ...next, by: 'reserve' });
      return { purchases, stoppedAt: next.project };
    }
    purchases.push(next);
    fundedSet.add(next.project);
  }
  return { purchases };
}

/** Whether `lastFit` lets a reserve pay what is missing of this project's cost. */
export function nearlyFits(
  { options: { lastFit }, costs, budget }: PreparedElection,
  { spent }: Pick<FundedSet, 'spent'>,
  project: number,
): boolean {
  return (
    lastFit !== undefined &&
    toFraction(lastFit)
      .mul(costs[project])
      .lte(budget - spent)
  );
}
