import { FundedSet } from '../funded-set';
import type { PreparedElection } from '../prepared-election';
import { fillByPriority } from '../fill';
import type { Outcome } from '../outcome';

/** The usual method: by votes, total points or Borda total, adding each project that fits. */
export function greedy(prepared: PreparedElection): Outcome {
  const fundedSet = new FundedSet(prepared);
  return {
    purchases: fillByPriority(prepared, fundedSet, (project) => [fundedSet.score(project)]),
  };
}
