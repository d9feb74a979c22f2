import Fraction from 'fraction.js';
import type { Amount } from './election';
import { toFraction } from './exact';
import type { CountOptions } from './options';

/** The fewest supporters with which a project passes `minShare`. */
export function supportersForShare({ minShare = '0' }: CountOptions, ballots: number): bigint {
  return toFraction(minShare).mul(ballots).ceil().n;
}

/** The fewest that pass `minCostShare`. No number will do for a cost out of a budget of 0. */
export function supportersForCost(
  { minCostShare = '0' }: CountOptions,
  ballots: number,
  cost: Amount,
  budget: Amount,
): bigint | undefined {
  const asked = new Fraction(ballots).mul(toFraction(minCostShare)).mul(toFraction(cost));
  if (asked.n === 0n) return 0n;
  const whole = toFraction(budget);
  return whole.n === 0n ? undefined : asked.div(whole).ceil().n;
}
