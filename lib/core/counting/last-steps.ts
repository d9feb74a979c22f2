import Fraction from 'fraction.js';
import { fillByScore, lineByScore } from './fill';
import { FundedSet } from './funded-set';
import type { Purchase } from './outcome';
import type { PreparedElection } from './prepared-election';

/** What `decisions`, `topUp` and `lastPart` add to the winners once the count is over. */
export function lastSteps(counted: PreparedElection, funded: readonly number[]): Purchase[] {
  const { decisions, topUp, lastPart } = counted.options;
  if (!decisions && !topUp && !lastPart) return [];
  const prepared = afterTheCount(counted);
  const fundedSet = new FundedSet(prepared, funded);
  const by = decisions ? 'most-votes' : 'top-up';
  const added = decisions || topUp ? fillByScore(prepared, fundedSet) : [];
  const purchases = added.map((purchase): Purchase => ({ ...purchase, by }));

  const left = prepared.budget - fundedSet.spent;
  if (!lastPart || left === 0n) return purchases;
  const [next] = lineByScore(prepared, fundedSet);
  if (!next) return purchases;
  const cost = prepared.costs[next.project];
  const part = cost > left && { fraction: new Fraction(left, cost) };
  return [...purchases, { ...next, by: 'last-part', ...part }];
}

/** The election with the limits that hold at the very end: `topUp` lifts the category caps. */
export function afterTheCount(prepared: PreparedElection): PreparedElection {
  const { options, limits } = prepared;
  if (!options.topUp) return prepared;
  return { ...prepared, limits: { ...limits, caps: limits.caps.map(() => []) } };
}
