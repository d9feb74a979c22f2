import type { Amount } from '@/lib/core/counting/election';
import { Decimal, sumAmounts } from './amounts';
import type { BallotLimits } from './limits';

/** False when the limits on cost and on length leave no project, or no ballot, to choose. */
export function isBallotPossible(limits: BallotLimits, costs: readonly Amount[]): boolean {
  const { minLength = 0, maxLength = costs.length, minSumCost = '0', maxSumCost } = limits;
  const cheapestFirst = costs.toSorted((a, b) => new Decimal(a).cmp(b));
  const least = sumAmounts(cheapestFirst.slice(0, Math.max(minLength, 1)));
  const most = sumAmounts(cheapestFirst.slice(-maxLength));
  if (maxSumCost !== undefined && least.gt(maxSumCost)) return false;
  return most.gte(Decimal.min(minSumCost, sumAmounts(costs)));
}
