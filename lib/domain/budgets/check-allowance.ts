import { refuse, type Refused } from '@/lib/core/basics/result';
import { limitsWithin, type Allowance } from '@/lib/core/election/across-budgets';
import { isBallotPossible } from '@/lib/core/election/ballot-possible';
import type { FrozenBudget } from '@/lib/core/election/frozen-settings';

type Sharing = Pick<FrozenBudget, 'id' | 'name' | 'ballotType' | 'limits' | 'projects'>;

/** Refuses an allowance that one of its budgets could not be voted on with. */
export function checkAllowance(
  allowance: Allowance,
  budgets: readonly Sharing[],
): Refused | undefined {
  for (const budget of budgets.filter(({ id }) => allowance.budgets.includes(id))) {
    const { name, ballotType, limits, projects } = budget;
    if (allowance.unit === 'points' && ballotType !== 'cardinal') {
      return refuse('allowance-needs-points', { budget: name });
    }
    const narrowed = limitsWithin(allowance, budget);
    const { maxLength = Infinity, minSumPoints = 0, maxSumPoints = Infinity } = narrowed;
    const isTooSmall =
      (limits.rankAll && projects.length > maxLength) ||
      minSumPoints > maxSumPoints ||
      (isBallotPossible(limits, projects) && !isBallotPossible(narrowed, projects));
    if (isTooSmall) return refuse('allowance-too-small', { budget: name });
  }
}
